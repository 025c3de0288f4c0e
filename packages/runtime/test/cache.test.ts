import { expect, test } from 'vitest'
import { is } from '../src/index.ts'
import { checkFor } from '../src/interpreter/cache.ts'

test('an expression is parsed once', () => {
  expect(checkFor('a<n>')).toBe(checkFor('a<n>'))
  expect(checkFor('a<$>', 's')).toBe(checkFor('a<$>', 's'))
  expect(checkFor('a<$>', /a/)).toBe(checkFor('a<$>', /a/))
})

test('one text keeps a check for each of a few sets of names', () => {
  const checks = () => [1, 2, 3].map((One) => checkFor('a<One>', { One }))
  const first = checks()
  expect(new Set([...first, ...checks()]).size).toBe(3)
})

test('one expression follows its placeholders', () => {
  const list = ['n']
  const pairs = [
    ['n', 'n'],
    ['n', 's'],
    ['n', /a/],
    ['n', /b/],
    ['n', () => true],
    ['s', /a/],
  ]
  expect(pairs.map((pair) => is([1, 'a'], '[$, $]', ...pair))).toEqual([
    ...[false, true, true, false, true, false],
  ])
  expect([is(1, '$', list), list.push('s'), is(1, '$', list)]).toEqual([true, 2, false])
})

test('the cache starts afresh when it is full, and then works again', () => {
  const first = checkFor('b')
  for (let i = 0; i < 5; i++) checkFor(String(i).padEnd(60_000))
  const second = checkFor('b')
  checkFor('bool')
  expect(second).not.toBe(first)
  expect(checkFor('b')).toBe(second)
})
