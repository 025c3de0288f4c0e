import { expect, test } from 'vitest'
import { thrownBy } from '../../../fixtures/outcome.ts'
import { fnTyper, params, type } from '../src/index.ts'

const never = () => false

test.each([
  ['n, s, b?', 2],
  ['n, s?, b', 3],
  ['n, u', 1],
  ['n, !s', 1],
  ['n, !u', 2],
  ['n, *', 2],
  ['n, {}', 2],
  ['n, s...', 1],
  // Only the predicate knows whether it takes undefined, so it is asked.
  ['n, $', 1, never],
  ['n, !$', 1, never],
  ['n, !!$', 1, never],
  ['n, s|$', 1, never],
  ['n, $', 2, type(['s', never])],
  ['n, $', 1, type(['s?', never])],
  ['n, $', 1, type(['s?', 'n?'])],
  ['n, !$', 2, type(['s?', 'n?'])],
])('%s requires %i arguments', (parameters, count, ...placeholders) => {
  const error = thrownBy(fnTyper(`${parameters} ->`, never, ...placeholders))
  expect(error.message).toContain(`there are ${count} required arguments`)
})

test("only the decorator's last assertion can cover the rest", () => {
  expect(thrownBy(() => params('n...', 's'))).toHaveProperty('code', 'unexpected-character')
})

test('a bare promise among the return types leaves the resolved value unchecked', async () => {
  const resolve = (value) => Promise.resolve(value)
  expect(await fnTyper('-> p<n>|p', resolve)('a')).toBe('a')
  expect(await fnTyper('-> p<n>|p<s>|b', resolve)('a')).toBe('a')
  await expect(fnTyper('-> p<n>|p<s>|b', resolve)(true)).rejects.toThrow("type 'number|string'")
})
