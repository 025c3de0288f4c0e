import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import PropTypes, * as named from '../../src/prop-types/index.ts'

const { checkPropTypes, resetWarningCache, string } = PropTypes
const fail = (...more) => checkPropTypes({ a: string }, { a: 1 }, 'prop', 'C', ...more)
const WARNING =
  'Warning: Failed prop type: Invalid prop `a` of type `number` supplied to `C`, expected `string`.'

beforeEach(() => {
  resetWarningCache()
  vi.spyOn(console, 'error').mockImplementation(() => {})
})

afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

test.each([resetWarningCache, checkPropTypes.resetWarningCache])(
  'logs a message once, until the cache is reset (%#)',
  (reset) => {
    fail()
    fail()
    expect(console.error.mock.calls).toEqual([[WARNING]])
    reset()
    fail(() => '\n    in C')
    expect(console.error.mock.calls).toEqual([[WARNING], [`${WARNING}\n    in C`]])
  },
)

test('logs nothing and calls no validator in production', () => {
  vi.stubEnv('NODE_ENV', 'production')
  const validator = vi.fn()
  fail()
  checkPropTypes({ a: validator, b: PropTypes.oneOf('a') }, {}, 'prop', 'C')
  expect(console.error).not.toHaveBeenCalled()
  expect(validator).not.toHaveBeenCalled()
})

test("a wrapper that copies a validator's properties is still called", () => {
  const wrapper = Object.assign(() => new Error('mine'), string)
  checkPropTypes({ a: PropTypes.arrayOf(wrapper) }, { a: ['text'] }, 'prop', 'C')
  expect(console.error.mock.calls).toEqual([['Warning: Failed prop type: mine']])
})

test('every member of the default export is a named export', () => {
  expect({ ...named }).toEqual({ ...PropTypes, default: PropTypes })
})
