import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { PropTypes as P, validateProps } from '../../src/prop-validator/index.ts'
import { Point } from '../dialects/cases.js'

const rowOf = (validator, x) => validateProps({ x: validator }, { x }).results[0]
const verdicts = (validator, values) => values.map((x) => rowOf(validator, x).isValid)

// The label, the validator, values that pass and values that fail.
describe.each([
  ['string', P.string, [''], [1, { $ne: '' }]],
  ['number', P.number, [0, Infinity], [NaN, '1', 1n, Symbol()]],
  ['number: integer', P.integer, [0, -3], [1.5, '1', Infinity]],
  ['boolean', P.boolean, [false], [0]],
  ['boolean', P.bool, [true], ['true']],
  ['function', P.function, [Point], [{}]],
  ['function', P.func, [async () => {}], [/a/]],
  ['Object<*>', P.object, [{ constructor: 1 }, Object.create(null)], [[], new Point(), new Map()]],
  ['symbol', P.symbol, [Symbol()], ['a']],
  ['Array<*>', P.array, [[]], [{ length: 0 }]],
  ['RegExp', P.regex, [/a/, runInNewContext('/a/')], ['/a/']],
  ['Error', P.error, [new TypeError()], [{ message: '' }]],
  ['string: /^a/g', P.stringMatching(/^a/g), ['ab', 'ab'], ['ba', ['a']]],
  ["string: 'a' | number: NaN | number: 0", P.oneOf(['a', NaN, 0]), ['a', NaN], [-0, 'b']],
  ['string | number', P.oneOfType([P.string, P.number]), ['a', 1], [true]],
  ['Array<string>', P.arrayOf(P.string), [[], ['a', null]], [['a', 1], 'a']],
  ['Object<number>', P.objectOf(P.number), [{}, runInNewContext('({a: 1})')], [{ a: '' }, [1]]],
  ['Point', P.instanceOf(Point), [new Point()], [{ x: 1 }, Point]],
  ['Date', P.instanceOf(Date), [new Date()], [0]],
  ['even', P.customProp((n) => n !== null && n % 2 === 0, 'even'), [2], [3]],
  ['Object', P.shape({}), [{ a: 1 }], [[], 'a']],
  ['Object', P.exact({}), [{}], [new Point()]],
  ['number: 0 ≤ n ≤ 5', P.numberRange(0, 5), [0, 2.5, 5], [-0.1, 5.1, NaN, '1']],
  ['number: 0 ≤ n ≤ 5', P.numberRange.inclusive(0, 5), [0, 5], [6]],
  ['number: 0 < n < 5', P.numberRange.exclusive(0, 5), [0.1], [0, 5]],
  ['number: n > 5', P.numberRange.greaterThan(5), [5.1], [5]],
  ['number: n ≥ 5', P.numberRange.greaterThanOrEqual(5), [5], [4.9]],
  ['number: n < 5', P.numberRange.lessThan(5), [4.9], [5]],
  ['number: n ≤ 5', P.numberRange.lessThanOrEqual(5), [5], [5.1]],
  ['number: integer: 0 ≤ n ≤ 5', P.integerRange(0, 5), [0, 5], [2.5, 6]],
  ['number: integer: 0 ≤ n ≤ 5', P.integerRange.inclusive(0, 5), [5], [-1]],
  ['number: integer: 0 < n < 5', P.integerRange.exclusive(0, 5), [1], [0, 0.5]],
  ['number: integer: n > 5', P.integerRange.greaterThan(5), [6], [5, 5.5]],
  ['number: integer: n ≥ 5', P.integerRange.greaterThanOrEqual(5), [5], [4]],
  ['number: integer: n < 5', P.integerRange.lessThan(5), [4], [5]],
  ['number: integer: n ≤ 5', P.integerRange.lessThanOrEqual(5), [5], [6]],
])('%s', (label, validator, good, bad) => {
  test('tells values apart, and throws on none', () => {
    expect(verdicts(validator, good)).not.toContain(false)
    expect(verdicts(validator.isRequired, good)).not.toContain(false)
    for (const x of bad)
      expect(rowOf(validator, x)).toMatchObject({ isValid: false, exception: null })
  })

  test('is optional until required', () => {
    expect(verdicts(validator, [null, undefined])).toEqual([true, true])
    expect(verdicts(validator.isRequired, [null, undefined])).toEqual([false, false])
    expect(rowOf(validator).valueExpectedType).toBe(`${label} | null`)
    expect(rowOf(validator.isRequired).valueExpectedType).toBe(label)
  })
})

test.each([
  ['*', P.any, [true, true, true], [true, true, false]],
  ['null', P.null, [false, true, true], [false, true, false]],
  ['undefined', P.undefined, [false, false, true], [false, false, true]],
])('%s on a number, null and undefined', (label, validator, optional, required) => {
  expect(verdicts(validator, [0, null, undefined])).toEqual(optional)
  expect(verdicts(validator.isRequired, [0, null, undefined])).toEqual(required)
  expect(rowOf(validator).valueExpectedTypeList).toEqual([label])
})

test('a required union takes null only through a branch that names it', () => {
  expect(verdicts(P.oneOfType([P.string, P.null]).isRequired, [null])).toEqual([true])
})

test.each([
  [() => P.oneOf('a', 'b'), "Object.is(); received [ 'a', 'b' ]"],
  [() => P.oneOfType(P.string), 'PropTypes.oneOfType() only takes a single array'],
  [() => P.arrayOf([P.string]), 'PropTypes.arrayOf() only takes a single PropTypes argument'],
  [() => P.objectOf(), 'PropTypes.objectOf(PropTypes.string); received undefined'],
  [() => P.stringMatching('a'), "PropTypes.stringMatching(/a|b/); received 'a'"],
  [() => P.instanceOf({ a: [1] }), 'takes a class object as argument; received { a: [ 1 ] }'],
  [() => P.customProp(Math.abs), 'a string as second argument; received [Function: abs]'],
  [() => P.shape([]), 'PropTypes.shape() takes a plain object as argument; received []'],
  [() => P.exact(null), 'PropTypes.exact() takes a plain object as argument; received null'],
  [() => P.numberRange(5, 1), 'numberRange() arguments must be (min, max); received: [ 5, 1 ]'],
  [() => P.numberRange('0', 1), 'arguments must be numbers'],
  [() => P.integerRange.lessThan(1, 2), 'integerRange.lessThan() argument must be a single number'],
  [() => validateProps({ a: P.text }, {}), "Property 'a' needs a validator"],
  [() => validateProps({ a: () => true }, {}), "Property 'a' needs a validator"],
])('a mistake in a spec throws: %s', (mistake, message) => {
  expect(mistake).toThrow(
    expect.objectContaining({ code: 'PROPTYPES_ERROR', message: expect.stringContaining(message) }),
  )
})
