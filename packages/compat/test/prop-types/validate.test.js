import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import PropTypes, { assertPropTypes, isInvalid, validate } from '../../src/prop-types/index.ts'

const { arrayOf, exact, number, oneOf, oneOfType, shape, string } = PropTypes
const login = { username: string.isRequired }
const order = {
  id: oneOfType([string, number]),
  user: shape({ name: string.isRequired, tags: arrayOf(string) }),
}
const badOrder = { id: true, user: { tags: ['a', 1, 2] } }

afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

describe.each(['development', 'production'])('in %s', (environment) => {
  beforeEach(() => {
    vi.stubEnv('NODE_ENV', environment)
    vi.spyOn(console, 'error').mockImplementation(() => {})
  })

  test('valid values pass, and nothing is logged either way', () => {
    expect(validate(login, { username: 'ada' })).toBe(true)
    expect(isInvalid(login, { username: 'ada' })).toBe(false)
    expect(assertPropTypes(login, { username: 'ada' })).toBeUndefined()
    expect(validate(login, {})).toBe(false)
    expect(console.error).not.toHaveBeenCalled()
  })

  test.each([[{ username: { $ne: '' } }], [{}], [null], [undefined], ['ada'], [[]]])(
    '%j fails, each time',
    (values) => {
      for (let i = 0; i < 2; i++) {
        expect(validate(login, values)).toBe(false)
        expect(isInvalid(login, values)).toMatch(/^(Invalid|The) prop /)
        expect(() => assertPropTypes(login, values)).toThrow(TypeError)
      }
    },
  )

  test('what is not an object fails even where every prop is optional', () => {
    expect(isInvalid({ length: number }, 'text')).toBe(
      'Invalid prop values of type `string` supplied to `<<anonymous>>`, expected `object`.',
    )
  })

  test('onValidationError gets every error, in order', () => {
    const errors = []
    const onValidationError = (error) => void errors.push(error)
    expect(isInvalid(order, badOrder, { context: 7, onValidationError })).toBe(false)
    expect(errors.map((one) => [one.path, one.expectedType, one.actualType])).toEqual([
      ['id', 'string | number', 'boolean'],
      ['user.name', 'string', 'undefined'],
      ['user.tags[1]', 'string', 'number'],
      ['user.tags[2]', 'string', 'number'],
    ])
    expect(errors[2]).toMatchObject({
      context: 7,
      errorString:
        'Invalid prop `user.tags[1]` of type `number` supplied to `<<anonymous>>`, expected `string`.',
    })
  })

  test('its first truthy result ends the run, and what it throws propagates', () => {
    const onValidationError = vi.fn(({ path }) => path.includes('.') && { path })
    expect(isInvalid(order, badOrder, { onValidationError })).toEqual({ path: 'user.name' })
    expect(onValidationError).toHaveBeenCalledTimes(2)
    const fail = () => {
      throw new RangeError('mine')
    }
    expect(() => isInvalid(order, badOrder, { onValidationError: fail })).toThrow(RangeError)
  })

  test('a branch that is not taken reports nothing', () => {
    const specs = { a: oneOfType([exact({ x: number }), exact({ y: number })]) }
    const onValidationError = ({ path }) => path
    expect(isInvalid(specs, { a: { y: 1 } }, { onValidationError })).toBe(false)
    expect(isInvalid(specs, { a: { y: '1' } }, { onValidationError })).toBe('a')
  })

  test('assertPropTypes names the location and the component', () => {
    expect(() => assertPropTypes(login, { username: 1 }, 'field', 'Login')).toThrow(
      'Failed field type: Invalid field `username` of type `number` supplied to `Login`, expected `string`.',
    )
  })

  test.each([
    ['a missing validator', () => PropTypes.text, 'it must be a function'],
    ['a creator that was not called', () => arrayOf, 'but returned a function'],
    ['oneOf without an array', () => oneOf('a', 'b'), 'expected an array'],
    ['oneOfType with a missing branch', () => oneOfType([undefined]), 'undefined at index 0'],
    ['a member that returns a string', () => arrayOf(() => 'bad'), 'but returned a string'],
    ['a validator that throws', () => (props) => props.b.c, 'Cannot read'],
    ['an Error with no message', () => () => new Error(), 'Invalid prop `a`'],
  ])('%s rejects the value', (_, make, message) => {
    expect(validate({ a: make() }, { a: ['a'] })).toBe(false)
    expect(isInvalid({ a: make() }, { a: ['a'] })).toContain(message)
  })

  test('specs that a build has stripped are an error', () => {
    expect(() => validate(undefined, {})).toThrow('Expected an object of validators, got undefined')
  })

  test('a validator may be called directly', () => {
    expect(string({ a: 'x' }, 'a')).toBeNull()
    expect(string({ a: 1 }, 'a', 'C', 'prop').message).toBe(
      'Invalid prop `a` of type `number` supplied to `C`, expected `string`.',
    )
  })

  test('exact rejects keys that are also names on Object.prototype', () => {
    for (const key of ['constructor', 'toString', '__proto__']) {
      expect(isInvalid({ a: exact({}) }, { a: { [key]: 1 } })).toContain(`key \`${key}\``)
    }
  })

  test('a shape may be given itself as a field afterwards', () => {
    const fields = { id: number }
    fields.next = shape(fields)
    expect(isInvalid(fields, { next: { next: { id: '1' } } })).toContain('`next.next.id`')
  })
})
