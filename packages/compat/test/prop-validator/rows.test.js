import { expect, test, vi } from 'vitest'
import main, * as named from '../../src/prop-validator/index.ts'
import { Point } from '../dialects/cases.js'

const { PropTypes: P, util, validateProps } = main
const paths = (rows) => rows.map((row) => row.objectPath)
const messages = (...args) => validateProps(...args).errors.map((row) => row.message)

test('gives a row for each prop, and the bad ones again as errors', () => {
  const { isValid, results, errors } = validateProps({ a: P.any, b: P.number }, { b: '1', c: 2 })
  expect(isValid).toBe(false)
  expect(results[0]).toMatchObject({ key: 'a', isValid: true, message: null })
  expect(results.slice(1)).toEqual(errors)
  expect(errors).toEqual([
    {
      isValid: false,
      isRequired: false,
      valueType: 'string',
      valueExpectedType: 'number | null',
      valueExpectedTypeList: ['number', 'null'],
      objectPath: 'b',
      objectPathList: ['b'],
      key: 'b',
      value: '1',
      message: "Property 'b' should be type 'number | null', but type 'string' was found",
      exception: null,
    },
  ])
})

test('the rows of nested shapes are flat, also through arrayOf and objectOf', () => {
  const item = P.shape({ id: P.integer })
  const { results, errors } = validateProps(
    { one: item, list: P.arrayOf(item), byName: P.objectOf(item) },
    { one: { id: 1 }, list: [{ id: 1 }, null, { id: 'x' }], byName: { k: { id: 1 } } },
  )
  expect(paths(results).join(' ')).toBe('one one.id list list[0].id list[2].id byName byName.k.id')
  expect(errors.map((row) => row.objectPathList)).toEqual([['list', 2, 'id']])
})

test.each([
  ['a required list', (item) => P.arrayOf(item).isRequired, (x) => [x], 'x[0].id'],
  ['a list of lists', (item) => P.arrayOf(P.arrayOf(item)), (x) => [[x]], 'x[0][0].id'],
  ['a union', (item) => P.oneOfType([P.string, item]), (x) => x, 'x'],
])('a shape inside %s is checked', (_, around, wrap, path) => {
  const spec = { x: around(P.shape({ id: P.string.isRequired })) }
  expect(validateProps(spec, { x: wrap({ id: 'a' }) }).isValid).toBe(true)
  expect(paths(validateProps(spec, { x: wrap({ id: { $ne: '' } }) }).errors)).toEqual([path])
})

test('exact has a row for each key that it does not know', () => {
  expect(messages(P.exact({ a: P.any }), { a: 1, b: '', constructor: [] }, 'x')).toEqual([
    "Property 'x.b' should not be defined, but type 'string' was found",
    "Property 'x.constructor' should not be defined, but type 'Array' was found",
  ])
})

test.each([
  [P.integer.isRequired, 1.5, "'number: integer'"],
  [P.oneOf(['a']).isRequired, 'b', "'string: 'a''"],
  [P.integer.isRequired, '1', "'number: integer', but type 'string' was found"],
  [P.string.isRequired, new Point(), "'string', but type 'Point' was found"],
  [P.string.isRequired, undefined, "'string', but type 'undefined' was found"],
  [P.oneOf([]).isRequired, null, "'', but type 'null' was found"],
])('names the found type unless an expected label starts with it (%#)', (type, x, ending) => {
  expect(messages({ x: type }, { x })).toEqual([`Property 'x' should be type ${ending}`])
})

test.each([
  [undefined, '<anonymous>', '<anonymous>'],
  ['port', 'port', 'port'],
  [['config', 'port'], 'port', 'config.port'],
  [false, null, ''],
])('a single validator with the name %j', (name, key, objectPath) => {
  expect(validateProps(P.number, 'a', name).errors).toMatchObject([{ key, objectPath }])
})

test('the name starts every path', () => {
  expect(paths(validateProps({ a: P.any }, {}, 'config').results)).toEqual(['config.a'])
})

test.each([null, undefined, 'text', 1])('%j in place of the props is an error row', (props) => {
  expect(messages({ a: P.string }, props)).toEqual([
    expect.stringContaining("Property '<anonymous>' should be type 'Object', but"),
  ])
})

test('a custom test gets the value, its key and its holder', () => {
  const spy = vi.fn(() => 1)
  const props = { a: 'x' }
  expect(validateProps({ a: P.customProp(spy, 'mine') }, props).results[0].isValid).toBe(true)
  expect(spy.mock.calls.map((args) => args.slice(0, 3))).toEqual([['x', 'a', props]])
})

test('what a custom test throws lands in exception', () => {
  const exception = new RangeError()
  const throws = P.customProp(() => {
    throw exception
  }, 'mine')
  const spec = { a: throws, b: P.arrayOf(throws), c: P.oneOfType([throws]) }
  const { errors } = validateProps(spec, { a: 1, b: [1], c: 1 })
  expect(errors.map((row) => row.exception)).toEqual([exception, exception, exception])
})

test('a function that passes its arguments on to a validator is one too', () => {
  const lazy = (...args) => P.string(...args)
  const { errors } = validateProps(
    { a: lazy, b: P.arrayOf(lazy), c: lazy },
    { a: 1, b: [1], c: '' },
  )
  expect(paths(errors)).toEqual(['a', 'b'])
})

test('util', () => {
  expect(util.joinObjectPath(['a', 0, 'b'])).toBe('a[0].b')
  expect(util.formatRange([1, 2], 'exclusive')).toBe('1 < n < 2')
  expect([1, 2].map((n) => util.inRange([2], 'lessThan', null, n))).toEqual([true, false])
  expect(() => util.checkRange([1], 'near')).toThrow('invalid range type: near')
  expect(util.unpackExpectedTypes(['a', () => ['b', 'c']])).toEqual(['a', 'b', 'c'])
  expect([3, 4].map((n) => util.walkArray(util.isEqual, [1, 3], n))).toEqual([true, false])
  expect({ ...named }).toEqual({ ...main, default: main })
})
