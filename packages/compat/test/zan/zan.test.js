import PropTypes from 'prop-types'
import React from 'react18'
import { describe, expect, test, vi } from 'vitest'
import zan, * as named from '../../src/zan/index.ts'

const { check, createCustomChecker, createCustomCheckerCreator, recursive, types } = zan
const { arrayOf, exactShape, number, shape, string } = types
const MISSING = 'Required prop `value` was not specified in `zan-check`.'
const messageOf = (...args) => check(...args)?.message

// The name, the creator's arguments, a value that passes and one that fails.
const TYPES = [
  ['any', [], 0, undefined],
  ['array', [], [], {}],
  ['bigint', [], 1n, 1],
  ['bool', [], false, 0],
  ['element', [], React.createElement('p'), 'p'],
  ['elementType', [], 'p', 1],
  ['func', [], Math.abs, {}],
  ['node', [], ['a', 1], {}],
  ['number', [], 0, '0'],
  ['object', [], {}, []],
  ['string', [], '', { $ne: '' }],
  ['symbol', [], Symbol.iterator, 'a'],
  ['instanceOf', [Date], new Date(), {}],
  ['oneOf', [['a', 'b']], 'b', 'c'],
  ['oneOfType', [[string, number]], 1, true],
  ['arrayOf', [number], [1], [1, null]],
  ['objectOf', [number], { a: 1 }, { a: '1' }],
  ['shape', [{ a: number }], { a: 1, b: 2 }, {}],
  ['exact', [{ a: number }], { a: 1 }, { a: 1, b: 2 }],
  ['exactShape', [{ a: number }], { a: 1 }, { a: '1' }],
]

test('has the validators of prop-types, and exactShape', () => {
  const theirs = Object.keys(PropTypes).filter((name) => !/PropTypes|Cache/.test(name))
  expect(Object.keys(types).sort()).toEqual([...theirs, 'exactShape'].sort())
  expect(TYPES.map(([name]) => name).sort()).toEqual(Object.keys(types).sort())
  expect({ ...named }).toEqual({ ...zan, default: zan })
})

describe.each(TYPES)('%s', (name, args, good, bad) => {
  const checker = args.length > 0 ? types[name](...args) : types[name]

  test('is required until made optional', () => {
    expect(check(checker, good)).toBeNull()
    expect(check(checker, bad)).toBeInstanceOf(Error)
    for (const absent of [null, undefined]) {
      expect(messageOf(checker, absent)).toBe(MISSING)
      expect(check(checker.isOptional, absent)).toBeNull()
    }
    expect(checker.isOptional.isRequired).toBe(checker)
    expect(checker.isRequired.isOptional.isOptional).toBe(checker.isOptional)
  })

  test('can be inspected', () => {
    expect(checker.inspectType()).toBe(types[name])
    expect(checker.isOptional.inspectArgs()).toEqual(args)
    expect(checker.inspectIsOptional()).toBe(false)
    expect(checker.isOptional.inspectIsOptional()).toBe(true)
  })
})

describe('check', () => {
  test('names the path and the label', () => {
    expect(messageOf(shape({ a: arrayOf(string) }), { a: ['x', 1] }, 'body')).toBe(
      'Invalid prop `value.a[1]` of type `number` supplied to `body`, expected `string`.',
    )
  })

  test('is curried only when given no value at all', () => {
    expect(check(number)('a', 'age').message).toContain('`age`')
    expect([1, null].map(check(number)).map((error) => error?.message)).toEqual([
      undefined,
      MISSING,
    ])
    expect(messageOf(number, undefined)).toBe(MISSING)
  })

  test("takes the original prop-types' validators and plain functions", () => {
    expect(messageOf(shape({ a: PropTypes.string }), { a: 1 })).toContain('expected `string`')
    expect(check(() => undefined, 1)).toBeNull()
    expect(check(() => 'no', 1)).toMatchObject({ cause: 'no' })
  })

  test('lets nothing through a mistaken spec', () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    expect(messageOf(types.oneOf('a'), 'a')).toContain('expected an array')
    expect(messageOf(shape({ a: undefined }), {})).toContain('it must be a function')
    expect(() => check(undefined, 1)).toThrow('check() takes a type checker, got undefined')
    log.mockRestore()
  })
})

describe('exactShape', () => {
  const point = exactShape({ x: number, y: number, label: string.isOptional })

  test('lists missing and extra keys', () => {
    expect(messageOf(point, { x: 1, z: 2 })).toBe(
      'Invalid prop `value` of value `[object Object]` supplied to `zan-check`: ' +
        'missing keys: ["y"], expected: ["x","z"]\nextra keys: ["z"], expected: ["x","y","label"]',
    )
    expect(messageOf(point, { x: 1, y: 2, constructor: 3 })).toContain(
      'extra keys: ["constructor"]',
    )
  })

  test('lets an optional key be absent, and wants an object', () => {
    expect(check(point, { x: 1, y: 2 })).toBeNull()
    expect(messageOf(point, 'xy')).toContain('of type `string`')
  })
})

describe('custom checkers', () => {
  const failing = (message) => createCustomChecker(() => new RangeError(message))

  test('get the arguments of a validator, and never a missing value', () => {
    const spy = vi.fn()
    const checker = createCustomChecker(spy)
    expect(messageOf(checker, null)).toBe(MISSING)
    expect(check(checker.isOptional, undefined)).toBeNull()
    expect(check(shape({ a: checker }), { a: 1 }, 'C')).toBeNull()
    expect(spy.mock.calls.map((args) => args.slice(0, 5))).toEqual([
      [{ a: 1 }, 'a', 'C', 'prop', 'value.a'],
    ])
    expect(checker.inspectType()).toBe(checker)
  })

  test('have a prefix added to a message that names no prop', () => {
    expect(check(failing('Too big.'), 7, 'C')).toEqual(
      new RangeError('Invalid prop `value` of value `7` supplied to `C`: Too big.'),
    )
    expect(messageOf(failing('Invalid size.'), 7)).toBe('Invalid size.')
    expect(messageOf(failing('Required size.'), 7)).toBe('Required size.')
    expect(messageOf(failing('No.'), Object.create(null))).toContain('`[object Object]`')
  })

  test('can take arguments', () => {
    const under = createCustomCheckerCreator(
      (max) => (props, name) => (props[name] < max ? null : new Error(`Not under ${max}.`)),
    )
    expect(check(under(3), 2)).toBeNull()
    expect(messageOf(under(3).isOptional, 3)).toMatch(/: Not under 3\.$/)
    expect(under(3).isOptional.inspectType()).toBe(under)
    expect(under(3).inspectArgs()).toEqual([3])
  })

  test('must be functions', () => {
    expect(() => createCustomChecker(/a/)).toThrow('must be a function, got object')
  })
})

test('recursive makes shapes and lists of all but the top object', () => {
  const spec = recursive({ id: number, grid: [[number]], owner: { pets: [{ name: string }] } })
  expect(spec.id).toBe(number)
  expect(spec.grid.inspectType()).toBe(arrayOf)
  expect(spec.owner.inspectType()).toBe(shape)
  expect(check(shape(spec), { id: 1, grid: [[1]], owner: { pets: [] } })).toBeNull()
  expect(messageOf(spec.owner, { pets: [{ name: 1 }] })).toContain('`value.pets[0].name`')
  expect(messageOf(recursive([{ a: string }]), [{}])).toContain('`value[0].a`')
})
