import { describe, expect, test } from 'vitest'
import { MODES, run } from '../../../../fixtures/modes.ts'
import { outcome } from '../aproba/cases.js'

const REQUIRE = "const fnTyper = require('tersetype/compat/fn-typer')\n"
const SOURCE = `${REQUIRE}
  export const add = fnTyper('n, n -> n', function add(a, b) { return a > 0 ? a + b : undefined })
  export const getName = fnTyper('o, s? -> s', function getName(user, key) {
    return user[key ?? 'name']
  })
  export const either = fnTyper('number/string ->', function either(value) { return [this, value] })
  export const none = fnTyper('-> b', function none(value) { return value })
  export const join = fnTyper('s... -> s', function join(...parts) { return parts.join('') })
  export const load = fnTyper('*? -> p<s>', async function load(value) { return value })
  export const [nameless] = [fnTyper('s ->', () => {})]
`

describe.each(MODES)('in the mode %s', (mode) => {
  const typed = run(SOURCE, mode)

  test.each([
    ['add', [1, 2], 3],
    ['add', [1, 2, 'extra'], 3],
    ['getName', [{ name: 'Ada' }], 'Ada'],
    ['getName', [{ name: 'Ada' }, null], 'Ada'],
    ['none', [true], true],
    ['join', [], ''],
    ['join', ['a', 'b'], 'ab'],
  ])('%s takes %j', (name, args, result) => {
    expect(typed[name](...args)).toBe(result)
  })

  test.each([
    ['add', ['1', 2], "argument 1 requires type 'number' but has type 'string'"],
    ['add', [Object(1), 2], "argument 1 requires type 'number' but has type 'object'"],
    ['add', [0, 2], "return value requires type 'number' but has type 'undefined'"],
    ['getName', [{}, true], "argument 2 requires type 'string?' but has type 'boolean'"],
    ['getName', [new Error('a')], "argument 1 requires type 'object' but has type 'error'"],
    ['getName', [], 'there are 1 required arguments but only 0 arguments provided'],
    ['none', [1], "return value requires type 'boolean' but has type 'number'"],
    ['join', ['a', 1], "argument 2 requires type 'string' but has type 'number'"],
  ])('%s rejects %j', (name, args, message) => {
    expect(outcome(() => typed[name](...args))).toEqual({
      name: 'CheckError',
      message: `fnTyper(${name}): ${message}`,
    })
  })

  test('a slash means or, and `this`, the name and the length are kept', () => {
    const { either } = typed
    expect([either.call(typed, 1), either('a')[1]]).toEqual([[typed, 1], 'a'])
    expect(() => either(true)).toThrow("but has type 'boolean'")
    expect([either.name, either.length]).toEqual(['either', 1])
  })

  test('a function with no name is anonymous', () => {
    expect(() => typed.nameless(1)).toThrow('fnTyper(anonymous): argument 1')
  })

  test('a bad resolved value rejects the promise', async () => {
    await expect(typed.load('a')).resolves.toBe('a')
    await expect(typed.load(1)).rejects.toThrow('fnTyper(load): return value')
  })

  test.each([
    ['n, n', 'Missing arrow'],
    ['nmber -> n', 'Unknown type "nmber"'],
  ])('the signature %s is refused before any call', (signature, message) => {
    expect(() => run(`${REQUIRE}fnTyper('${signature}', () => 1)`, mode)).toThrow(message)
  })
})
