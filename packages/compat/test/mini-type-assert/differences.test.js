// One example of each difference in docs/migrating/, run through both libraries.
import original from 'mini-type-assert'
import { expect, test } from 'vitest'
import t from '../../src/mini-type-assert/index.ts'
import { outcome } from '../aproba/cases.js'

const PASSES = /^passes$/
const cyclic = {}
cyclic.self = cyclic

// prettier-ignore
test.each([
  ['the members of a Map are checked', [new Map([['a', /a/]]), 'map<fn:re>', 'x'],
    PASSES, 'Expected function for "key 0 in x", got "a" (string)'],
  ['a Set takes members', [new Set([1]), 'set<n>', 'x'],
    'Unsupported or invalid iterable', PASSES],
  ['a union names every branch', [true, 's|n', 'x'],
    'Expected number for', 'Expected string or number for'],
  ["a union blames the only branch of the value's kind", [[null], 'a<n>|s', 'x'],
    'Expected string for "x"', 'Expected number for "x[0]"'],
  ['! negates members too', [['a'], '!a<n>', 'x'],
    'Expected anything other than array', PASSES],
  ['! negates a pattern', ['b', '!/a/', 'x'],
    'not supported', PASSES],
  ['a key type runs up to the colon', [{ a: 'text' }, 'o<s|n:b>', 'x'],
    PASSES, 'Expected boolean for "x.a"'],
  ['a container has one key type', [new Map(), 'map<s:n|n:s>', 'x'],
    PASSES, 'Unexpected character ":"'],
  ['a placeholder is an expression of its own', [1, '!$', 'x', 's|n'],
    PASSES, 'Expected anything other than (string or number)'],
  ['an unknown name is a mistake', ['a', 's|nmber', 'x'],
    PASSES, 'Unknown type "nmber"'],
  ['an unclosed bracket is a mistake', [[], 'a<n', 'x'],
    PASSES, 'Unexpected end'],
  ['a space ends a name', [1, 'n um', 'x'],
    PASSES, 'Unexpected character "u"'],
  ['an error is not an object', [new Error('a'), 'o', 'x'],
    PASSES, 'got [Error] (error)'],
  ['a boxed primitive is an object', [Object('a'), 's', 'x'],
    PASSES, 'got [Object] (object)'],
  ['a Buffer is also a Uint8Array', [Buffer.from('a'), 'uint8array', 'x'],
    'Expected uint8array', PASSES],
  ['a predicate may not return a promise', [1, async () => false, 'x'],
    PASSES, 'a promise would always pass'],
  ['the name is optional', [1, 's'],
    'Empty name', 'Expected string for "value"'],
  ['objects are not printed', [{ secret: 1 }, 's', 'x'],
    'got {"secret":1} (object)', 'got [Object] (object)'],
  ['a cycle does not crash', [cyclic, 's|o', 'x'],
    'circular', PASSES],
  ['primitives that JSON cannot hold are shown', [NaN, 's', 'x'],
    'got null (number)', 'got NaN (number)'],
  ['strings are cut', ['a'.repeat(41), 'n', 'x'],
    /"a{41}"/, /"a{40}\.\.\."/],
  ['a key that is no identifier is quoted', [{ 'a-b': 1 }, 'o<s>', 'x'],
    '"x.a-b"', '"x["a-b"]"'],
  ['a pattern keeps its backslashes', ['a', /\d/, 'x'],
    'format /d/', 'format /\\d/'],
])('%s', (_, call, before, after) => {
  const messageOf = (assert) => outcome(() => assert(...call))?.message ?? 'passes'
  expect(messageOf(original)).toMatch(before)
  expect(messageOf(t)).toMatch(after)
})

test.each([
  ['a failed check', [1, 's', 'x'], 'CheckError'],
  ['an empty name', [1, 'n', ''], 'ExpressionError'],
  ['a number for an assertion', [1, 1, 'x'], 'ExpressionError'],
  ['a missing placeholder', [1, '$', 'x'], 'ExpressionError'],
])('%s throws a subclass of the Error that it was', (_, call, name) => {
  expect(outcome(() => original(...call)).name).toBe('Error')
  expect(outcome(() => t(...call)).name).toBe(name)
  expect(() => t(...call)).toThrow(Error)
})
