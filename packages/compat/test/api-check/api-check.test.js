import { afterEach, describe, expect, test, vi } from 'vitest'
import apiCheck, * as named from '../../src/api-check/index.ts'

afterEach(() => {
  vi.restoreAllMocks()
  apiCheck.globalConfig.disabled = false
  delete apiCheck.globalConfig.verbose
})

describe('reporting', () => {
  test('the instance only returns, warn logs and throw throws the same message', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const output = { prefix: 'shop', suffix: 'Sorry.', docsBaseUrl: 'docs#' }
    const check = apiCheck({ output })
    const call = [[check.string, check.number], ['a', 'b'], { prefix: 'buy', urlSuffix: 'buy' }]

    const { message } = check(...call)
    expect(message.split('\n')[0]).toBe(
      'shop buy apiCheck failed! `Argument 1` passed, `value` at `Argument 2` must be `Number` Sorry. docs#buy',
    )
    expect(warn).not.toHaveBeenCalled()
    expect(check.warn(...call).failed).toBe(true)
    expect(warn.mock.calls).toEqual([[message]])
    expect(() => check.throw(...call)).toThrow(new Error(message))
  })

  test('a call that passes describes both sides', () => {
    const { throw: assert, string, object, func } = apiCheck()
    expect(assert([string, object.optional, func], ['a', Math.abs])).toEqual({
      apiTypes: ['String', 'Object (optional)', 'Function'],
      argTypes: ['string', 'Function'],
      args: ['a', Math.abs],
      passed: true,
      failed: false,
      message: '',
    })
  })

  test('getErrorMessage and handleErrorMessage can be replaced, on one instance', () => {
    const check = apiCheck()
    check.getErrorMessage = (api, args, remarks) => `${api.length} ${args} ${remarks}`
    check.handleErrorMessage = vi.fn()
    check.throw(check.bool, 7)
    expect(check.handleErrorMessage.mock.calls).toEqual([
      ['1 7 `value` at `Argument 1` must be `Boolean`', true],
    ])
    expect(() => apiCheck().throw(check.bool, 7)).toThrow('apiCheck failed!')
  })

  test('a cyclic value is shown once', () => {
    const node = { id: 1 }
    node.self = node
    const { message, argTypes } = apiCheck()(apiCheck.string, node)
    expect(message).toContain('"self": "[Circular ~]"')
    expect(argTypes).toEqual([{ id: 'number', self: '[Circular]' }])
  })

  test('a key named __proto__ is data', () => {
    const [type] = apiCheck()(apiCheck.object, JSON.parse('{"__proto__": {"a": 1}}')).argTypes
    expect(Object.entries(type)).toEqual([['__proto__', { a: 'number' }]])
  })
})

describe('switches', () => {
  test('disabled turns off one instance', () => {
    const check = apiCheck({ disabled: true })
    expect(check.throw(check.string, 1).passed).toBe(true)
    check.config.disabled = false
    expect(check(check.string, 1).passed).toBe(false)
  })

  test('globalConfig.disabled turns off every instance, and the checkers of new ones', () => {
    const earlier = apiCheck()
    apiCheck.globalConfig.disabled = true
    expect(earlier.throw(earlier.string, 1).passed).toBe(true)
    expect(apiCheck().shape({ a: earlier.string }).strict.nullable(1)).toBeUndefined()
  })

  test("globalConfig.verbose, once set, overrides an instance's", () => {
    const check = apiCheck({ verbose: true })
    apiCheck.globalConfig.verbose = false
    expect(check(check.shape({ a: check.bool.optional }), {}).apiTypes[0].shape).toEqual({})
  })
})

describe('custom checkers', () => {
  const even = (value, name, location) =>
    value % 2 === 0 ? undefined : apiCheck.utils.getError(name, location, even.type)
  even.type = 'even number'

  test('join the instance that was given them, and work inside the built-in ones', () => {
    const check = apiCheck({}, { even })
    const checker = check.shape({ size: check.even })
    expect(checker({ size: 2 })).toBeUndefined()
    expect(checker({ size: 3 }, 'box').message).toBe('`size` at `box` must be `even number`')
    expect(apiCheck().even).toBeUndefined()
  })

  test("a wrapper that copies a checker's properties is still called", () => {
    const short = (value) => (value.length < 3 ? undefined : new Error('too long'))
    const checker = apiCheck.shape({ a: Object.assign(short, apiCheck.string) })
    expect(checker({ a: 'long' }).message).toBe('too long')
  })

  test('a missing one is refused where the spec is built', () => {
    expect(() => apiCheck.shape({ a: apiCheck.strng })).toThrow(
      'Expected a checker function, got undefined',
    )
  })
})

test('utils', () => {
  const { arrayify, copy, each, isError, list, nAtL, t, typeOf, undef } = apiCheck.utils
  const visited = []
  expect(each({ a: 1, b: 2, c: 3 }, (value, key) => visited.push(key) && value < 2)).toBe(false)
  expect(visited).toEqual(['a', 'b'])
  expect([arrayify(null), arrayify(1), arrayify([1])]).toEqual([[], [1], [1]])
  expect(copy(visited)).toEqual(visited)
  expect(copy(visited)).not.toBe(visited)
  expect(list(['a', 'b', 'c'], ', ', 'or ')).toBe('a, b, or c')
  expect([t('a'), nAtL(), nAtL('a', 'b')]).toEqual(['`a`', '`value`', '`a` at `b`'])
  expect([[], /a/, null, 1].map(typeOf)).toEqual(['array', 'object', 'object', 'number'])
  expect([isError(new TypeError()), isError({}), undef(), undef(null)]).toEqual([
    true,
    false,
    true,
    false,
  ])
})

test("every member of the module's function is a named export", () => {
  expect({ ...named }).toEqual({ ...apiCheck, default: apiCheck })
})
