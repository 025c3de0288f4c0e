import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import validate from '../../src/aproba/index.ts'
import { argumentsOf, outcome } from './cases.js'

const noop = () => {}
const failure = (...call) => outcome(() => validate(...call))

describe('letters', () => {
  const samples = {
    A: [
      [],
      argumentsOf(1),
      runInNewContext('[]'),
      runInNewContext('(function(){return arguments})()'),
    ],
    S: ['', 'a'],
    N: [0, NaN],
    F: [noop, class {}],
    B: [true, false],
    O: [{}, new Map(), Object('a'), Object.create(null), { callee: 1 }, { hasOwnProperty: 1 }],
    E: [new Error('a'), new RangeError('a')],
    Z: [null, undefined],
    '*': [Symbol('a'), 1n],
  }

  test.each(Object.keys(samples))('%s accepts its own values and no others', (letter) => {
    for (const [owner, values] of Object.entries(samples)) {
      const fits = letter === owner || letter === '*' || (letter === 'E' && owner === 'Z')
      for (const value of values) {
        expect(failure(letter, [value])?.code).toBe(fits ? undefined : 'EINVALIDTYPE')
      }
    }
  })

  test('an object that only claims to be arguments is an object', () => {
    const pretender = { [Symbol.toStringTag]: 'Arguments', length: 0 }
    expect(failure('O', [pretender])).toBeUndefined()
    expect(failure('E', pretender).message).toBe('Argument #2: Expected array but got object')
  })
})

test.each([
  ['SNF', ['a', 1, noop]],
  ['SO|S', ['a']],
  ['SO|S', ['a', {}]],
  ['S|', []],
  ['E', []],
  ['ESO', [new Error('a')]],
  ['ESO', [new Error('a'), 'a', {}]],
  ['ESO', [null, 'a', {}]],
  ['SEN', ['a', new Error('a')]],
])('%s passes %j, as an array and as arguments', (signature, args) => {
  expect(validate(signature, args)).toBeUndefined()
  expect(validate(signature, argumentsOf(...args))).toBeUndefined()
})

test.each([
  [['S', [1]], 'EINVALIDTYPE', 'Argument #1: Expected string but got number'],
  [
    ['SN|SB|SF|NO', ['a', {}]],
    'EINVALIDTYPE',
    'Argument #2: Expected number, boolean or function but got object',
  ],
  [['ESO', [null]], 'EINVALIDTYPE', 'Argument #1: Expected error but got null'],
  [['S', [Object.create(null)]], 'EINVALIDTYPE', 'Argument #1: Expected string but got object'],
  [['SNF', ['a', 1]], 'EWRONGARGCOUNT', 'Expected 3 arguments but got 2'],
  [['S', []], 'EWRONGARGCOUNT', 'Expected 1 argument but got 0'],
  [['ESO', [null, 'a']], 'EWRONGARGCOUNT', 'Expected 1 or 3 arguments but got 2'],
  [['S|Sx', ['a']], 'EUNKNOWNTYPE', 'Unknown type x in argument #2'],
  [
    ['S|ESE', ['a']],
    'ETOOMANYERRORTYPES',
    'Only one error type per argument signature is allowed, more than one found in "ESE"',
  ],
  [['', []], 'EMISSINGARG', 'Missing required argument #1'],
  [['S', undefined], 'EMISSINGARG', 'Missing required argument #2'],
  [[1, []], 'EINVALIDTYPE', 'Argument #1: Expected string but got number'],
  [['S', 'a'], 'EINVALIDTYPE', 'Argument #2: Expected array but got string'],
  [['S'], 'EWRONGARGCOUNT', 'Expected SA arguments but got 1'],
  [['S', ['a'], 1], 'EWRONGARGCOUNT', 'Expected SA arguments but got 3'],
])('%j throws %s', (call, code, message) => {
  expect(failure(...call)).toEqual({ name: 'TypeError', code, message })
})

test('the top stack frame is the caller', () => {
  function caller() {
    validate('S', arguments)
  }
  expect(caller).toThrow(
    expect.objectContaining({ stack: expect.stringMatching(/^.*\n\s+at caller /) }),
  )
})

test('signatures keep their meaning when there are more than the cache holds', () => {
  const signatures = Array.from({ length: 2500 }, (_, index) =>
    index.toString(2).replaceAll('0', 'S').replaceAll('1', 'N'),
  )
  for (const signature of [...signatures, ...signatures]) {
    const args = [...signature].map((letter) => (letter === 'S' ? 'a' : 1))
    expect(failure(signature, args)).toBeUndefined()
    expect(failure(signature, args.with(-1, null)).code).toBe('EINVALIDTYPE')
  }
})
