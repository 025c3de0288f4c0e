import original from 'api-check'
import { expect, test } from 'vitest'
import apiCheck from '../../src/api-check/index.ts'
import { argumentsOf } from '../dialects/cases.js'

const CRASH = Symbol('crash')

function attempt(run, factory) {
  try {
    return run(factory(), factory)
  } catch {
    return CRASH
  }
}

// Each is in docs/migrating/: its name, a use, the original's answer and ours.
test.each([
  [
    'a lone checker checks the first of `arguments`',
    (c) => c(c.string, argumentsOf('a')).passed,
    false,
    true,
  ],
  [
    'an onlyIf field may be absent',
    (c) => c(c.shape({ a: c.shape.onlyIf('b', c.bool) }), {}).passed,
    false,
    true,
  ],
  [
    "an instance's verbose option works",
    (c, factory) =>
      factory({ verbose: true })(c.shape({ a: c.bool.optional }), {}).apiTypes[0].shape,
    {},
    { a: 'Boolean (optional)' },
  ],
  [
    'a failure leaves no note in later messages',
    (c) => {
      const checker = c.shape({ a: c.arrayOf(c.string), b: c.bool })
      c(checker, { b: true })
      return c(checker, { a: [], b: 1 }).message.includes('MISSING')
    },
    true,
    false,
  ],
  [
    'an object with no hasOwnProperty method can be checked',
    (c) =>
      [Object.create(null), { hasOwnProperty: 1 }].map((o) => c(c.shape({ a: c.bool }), o).failed),
    CRASH,
    [true, true],
  ],
  [
    'a BigInt can be shown in a message',
    (c) => c(c.string, 1n).message.includes('"1n"'),
    CRASH,
    true,
  ],
  [
    'an anonymous class is called so',
    (c) => c.instanceOf(class {})(1).message,
    '`value` must be ``',
    '`value` must be `anonymous class`',
  ],
])('%s', (_, run, before, now) => {
  expect(attempt(run, original)).toEqual(before)
  expect(attempt(run, apiCheck)).toEqual(now)
})
