import { runInNewContext } from 'node:vm'
import { afterEach, describe, expect, test, vi } from 'vitest'
import props from '../../src/valid-props/index.ts'

const coerce = (type, value, validator = props) =>
  validator.validate({ value }, { value: type }).value
const noop = () => {}
const day = new Date('2020-02-29T00:00:00Z')

test.each([
  ['string', 'text', 'text'],
  ['string', '', ''],
  ['string', 12, '12'],
  ['string', false, 'false'],
  ['string', 12n, '12'],
  ['number', 0, 0],
  ['number', Infinity, Infinity],
  ['number', '12', 12],
  ['number', ' -1.5e2 ', -150],
  ['number', '.5', 0.5],
  ['number', 12n, 12],
  ['int', 1.9, 1],
  ['int', '-1.1', -2],
  ['boolean', true, true],
  ['boolean', 'TRUE', true],
  ['boolean', '1', true],
  ['boolean', 1, true],
  ['boolean', false, false],
  ['boolean', 'False', false],
  ['boolean', '0', false],
  ['boolean', 0, false],
  ['date', '2020-02-29', day],
  ['date', day.getTime(), day],
  ['date', runInNewContext('new Date("2020-02-29")'), day],
  ['Date', day, day],
  ['array', [null], [null]],
  ['object', { a: 1 }, { a: 1 }],
  ['object', [1], [1]],
  ['function', noop, noop],
  ['[number]', ['1', 2], [1, 2]],
  ['[boolean]?', ['false'], [false]],
  ['[[int]]', [['1.5'], [2]], [[1], [2]]],
  [/^\d+$/, 12, '12'],
  [(value) => value === null, null, null],
])('%s turns %o into %o', (type, value, expected) => {
  expect(coerce(type, value)).toStrictEqual(expected)
})

test.each([
  ['string', [null, undefined, { $ne: '' }, ['a'], noop, day]],
  ['number', ['12abc', '', ' ', '0x10', '1e999', 'Infinity', NaN, null, true, [1], day, 2n ** 60n]],
  ['int', ['a', '', Infinity, NaN, null]],
  ['boolean', ['yes', '', 2, -1, null, ['true'], 'true\n']],
  ['date', ['never', '', new Date(NaN), null, true, [2020], {}]],
  ['array', [[], 'a', { length: 1 }]],
  ['object', [{}, [], null, 'a', noop]],
  ['function', ['a', {}]],
  ['[number]', [[], 1, new Set([1]), [1, 'a'], Array(1)]],
  [/object|null|a/, [{ $ne: '' }, null, ['a'], 'b']],
  ['string?', [null, undefined]],
])('%s rejects what is not of that type', (type, values) => {
  for (const value of values) expect(() => coerce(type, value)).toThrow(/^Invalid value: /)
})

test.each([
  ['number', 'puppy', 'Invalid value: puppy for type: number'],
  ['[number]?', [1, 'a', 'b'], 'Invalid value: a for type: number'],
  [/^a/i, 'b', 'Invalid value: b for type: /^a/i'],
  [noop, 'b', `Invalid value: b for type: ${noop}`],
  ['number', Symbol('a'), 'Invalid value: Symbol(a) for type: number'],
  ['string', Object.create(null), 'Invalid value: [object Object] for type: string'],
  ['string', { toString: 1 }, 'Invalid value: [object Object] for type: string'],
  ['pony', 1, 'Invalid type: pony'],
  ['[pony]', [1, 2], 'Invalid type: pony'],
  ['constructor', 1, 'Invalid type: constructor'],
  [['string'], 'a', 'Invalid type: [object Array]'],
  [null, 1, 'Invalid type: null'],
])('%s on %o says why', (type, value, message) => {
  expect(() => coerce(type, value)).toThrow(new Error(message))
})

test.each([/a/g, /a/y])('%s gives the same answer twice and is left as it was', (pattern) => {
  expect([coerce(pattern, 'a'), coerce(pattern, 'a'), pattern.lastIndex]).toEqual(['a', 'a', 0])
})

describe('a predicate', () => {
  test.each([false, null, undefined, 0, '', { valid: false }])('rejects with %o', (verdict) => {
    expect(() => coerce(() => verdict, 'a')).toThrow(/^Invalid value: a /)
  })

  test.each([true, 'other', {}, { valid: true }])('keeps the value with %o', (verdict) => {
    expect(coerce(() => verdict, 'a')).toBe('a')
  })

  test('can replace the value', () => {
    expect(coerce(() => ({ valid: true, newValue: 0 }), 'a')).toBe(0)
  })

  test('rejects by throwing', () => {
    expect(() => coerce(JSON.parse, '{')).toThrow(/^Invalid value: \{ /)
  })
})

test('empty arrays and objects pass only below apiVersion 1.5', () => {
  for (const [type, empty] of Object.entries({ array: [], '[int]': [], object: {} })) {
    for (const apiVersion of [1, 1.4, '1.4.2']) {
      expect(coerce(type, empty, props.create({ apiVersion }))).toEqual(empty)
    }
    for (const apiVersion of [1.5, 2, undefined, null]) {
      expect(() => coerce(type, empty, props.create({ apiVersion }))).toThrow('Invalid value')
    }
  }
})

test('strict checks without coercing', () => {
  const strict = props.create({ strict: true })
  expect(coerce('[number]', ['12'], strict)).toEqual(['12'])
  expect(() => coerce('number', 'a', strict)).toThrow('Invalid value')
})

afterEach(() => vi.unstubAllEnvs())

test('a query object is no string in production either', async () => {
  vi.stubEnv('NODE_ENV', 'production')
  vi.resetModules()
  const { validate } = await import('../../src/valid-props/index.ts')
  expect(() => validate({ username: { $ne: '' } }, { username: 'string' })).toThrow(
    'Invalid value: [object Object] for type: string',
  )
})
