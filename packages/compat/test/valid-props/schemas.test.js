import { describe, expect, test, vi } from 'vitest'
import props, * as named from '../../src/valid-props/index.ts'

const { validate, create } = named
const isEven = (value) => value % 2 === 0

test('every method is also a named export', () => {
  expect({ ...named }).toEqual({ ...props, default: props })
})

describe('validate', () => {
  test('returns a new object with the declared keys only, at every level', () => {
    const body = { id: '1', admin: true, home: { zip: 10115, secret: 1 } }
    const before = structuredClone(body)
    const result = validate(body, { id: 'int', home: { zip: 'string' } })
    expect(result).toStrictEqual({ id: 1, home: { zip: '10115' } })
    expect(body).toEqual(before)
  })

  test('checks optional keys when they are there, and changes no schema', () => {
    const schema = Object.freeze({ a: 'int?', nested: Object.freeze({ b: 'int?' }) })
    const optional = Object.freeze({ c: 'int', more: { d: 'int' } })
    const run = props.createSchemaValidator(schema, optional)
    expect(run({ nested: {} })).toStrictEqual({ nested: {} })
    expect(run({ a: '1', nested: { b: '2' }, c: '3' })).toEqual({ a: 1, nested: { b: 2 }, c: 3 })
    expect(() => run({ nested: {}, c: 'x' })).toThrow('Invalid value: x for type: int')
    expect(() => run({ nested: {}, more: {} })).toThrow('Missing properties: more.d')
  })

  test('a list may keep its question mark in the optional schema', () => {
    expect(validate({ a: ['1'] }, {}, { a: '[int]?', b: '[int]?' })).toStrictEqual({ a: [1] })
  })

  test.each([
    [[{ c: 'x' }, { a: 'int', b: 'int', c: 'int' }], 'Missing properties: a, b'],
    [[{ a: { b: {} } }, { a: { b: { c: 'int' } } }], 'Missing properties: a.b.c'],
    [
      [Object.create({ a: 1 }), { a: 'int', toString: 'function' }],
      'Missing properties: a, toString',
    ],
    [
      [{ a: 'x', b: 'y' }, { a: 'int' }, { b: 'date' }],
      'Invalid value: x for type: int\nInvalid value: y for type: date',
    ],
    [[{ a: null }, { a: { b: 'int?' } }], 'Invalid value: null for type: object'],
    [['text', { length: 'int' }], 'Invalid value: text for type: object'],
    [[undefined, {}], 'Invalid value: undefined for type: object'],
    [[{ a: 1 }, {}, { a: 'int?' }], 'Invalid type: int?'],
    [[{ a: [] }, { a: '[pony]' }], 'Invalid type: pony'],
    [[{}, 'toString'], 'No schema named toString defined'],
    [[{}], 'Invalid schema: undefined'],
    [[{}, {}, 'a'], 'Invalid optional schema: a'],
  ])('%j throws, or returns null', (call, message) => {
    expect(() => validate(...call)).toThrow(new Error(message))
    expect(() => create({ errorType: 'throw' }).validate(...call)).toThrow(new Error(message))
    expect(create({ errorType: 'returnNull' }).validate(...call)).toBeNull()
  })

  test('takes objects with no prototype, or with keys that shadow its methods', () => {
    const bare = Object.assign(Object.create(null), { a: '1' })
    const body = { bare, hasOwnProperty: 1 }
    expect(validate(body, { bare: { a: 'int' } })).toEqual({ bare: { a: 1 } })
  })

  test('keeps a key named __proto__ as data', () => {
    const result = validate(JSON.parse('{"__proto__": {"a": 1}}'), { ['__proto__']: 'object' })
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype)
    expect(Object.entries(result)).toEqual([['__proto__', { a: 1 }]])
  })
})

describe('registering', () => {
  test.each([
    ['a name and a function', (validator) => validator.registerType('isEven', (n) => isEven(n))],
    ['a named function', (validator) => validator.registerType(isEven)],
    ['an array', (validator) => validator.registerType([Array.isArray, isEven])],
    ['a plugin', (validator) => validator.use({ isEven: (n, by) => n % (by ?? 2) === 0 })],
  ])('a type as %s', (_, register) => {
    const validator = create()
    expect(register(validator)).toBe(validator)
    const schema = { a: 'isEven', b: '[isEven]', c: 'isEven?' }
    expect(validator.validate({ a: 0, b: [2] }, schema)).toEqual({ a: 0, b: [2] })
    expect(() => validator.validate({ a: 1, b: [2] }, schema)).toThrow('1 for type: isEven')
  })

  const user = { name: 'user', schema: { id: 'int' }, optionalSchema: { nick: 'string' } }

  test.each([
    ['arguments', Object.values(user)],
    ['an object', [user]],
    ['an array', [[{ name: 'other', schema: {} }, user]]],
  ])('a schema as %s', (_, definition) => {
    const validator = create()
    expect(validator.registerSchema(...definition)).toBe(validator)
    const body = { id: '1', nick: 2, age: '3' }
    expect(validator.validate(body, 'user')).toEqual({ id: 1, nick: '2' })
    expect(validator.validate(body, 'user', { age: 'int' })).toEqual({ id: 1, nick: '2', age: 3 })
    expect(() => validator.createSchemaValidator('user')({})).toThrow('Missing properties: id')
  })

  test.each([
    ['registerType', ['a', 1], 'Failed to register type a'],
    ['registerType', ['a'], 'Failed to register type a'],
    ['registerType', [() => true], 'Failed to register type from a function that has no name'],
    ['registerType', [[isEven, null]], 'Failed to register type null'],
    ['registerSchema', ['a'], 'Failed to register schema: a'],
    ['registerSchema', [1, {}], 'Failed to register schema: 1'],
    ['registerSchema', ['a', {}, 'b'], 'Failed to register schema: a'],
    ['registerSchema', [[user, { name: 'a' }]], 'Failed to register schema: a'],
    ['use', [null], 'Invalid plugin: null'],
  ])('%s(%j) throws and registers nothing', (method, args, message) => {
    const validator = create()
    expect(() => validator[method](...args)).toThrow(new Error(message))
    expect(() => validator.validate({ a: 2 }, { a: 'isEven' })).toThrow('Invalid type')
    expect(() => validator.validate({}, 'user')).toThrow('No schema named')
  })

  test("a plugin's methods keep their `this`, and its other members are reported", () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    const plugin = {
      limit: 3,
      small(value) {
        return value < this.limit
      },
    }
    expect(create().use(plugin).validate({ a: 1 }, { a: 'small' })).toEqual({ a: 1 })
    expect(log.mock.calls).toEqual([['Failed to register type limit']])
    log.mockRestore()
  })

  test('instances share nothing, not even with the one that made them', () => {
    const parent = create({ errorType: 'returnNull' }).setVerbose(true)
    parent.registerType(isEven).registerType('string', isEven).registerSchema(user)
    for (const other of [props, parent.create()]) {
      expect(() => other.validate({ a: 2 }, { a: 'isEven' })).toThrow('Invalid type: isEven')
      expect(() => other.validate({ id: 1 }, 'user')).toThrow('No schema named user defined')
      expect(other.validate({ a: 'x' }, { a: 'string' })).toEqual({ a: 'x' })
    }
  })
})
