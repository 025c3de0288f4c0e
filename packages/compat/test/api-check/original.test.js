import original from 'api-check'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import apiCheck from '../../src/api-check/index.ts'
import { argumentsOf } from '../dialects/cases.js'
import { build, calls } from './cases.js'

// Both are in docs/migrating/. The original is made to follow its README in these two places, and
// must then agree with us to the letter. differences.test.js has those that no case here meets.
const ABSENT = 'an onlyIf field may be absent'
const LONE = 'a lone checker checks the first of `arguments`'

function corrected(check, seen) {
  const { onlyIf } = check.shape
  check.shape.onlyIf = (...args) => {
    const checker = onlyIf(...args)
    const lenient = (value, ...rest) =>
      value === undefined ? void seen.add(ABSENT) : checker(value, ...rest)
    return Object.assign(lenient, checker)
  }
  return Object.assign((api, args, output) => {
    const isArguments = {}.toString.call(args) === '[object Arguments]'
    const spread = isArguments && !Array.isArray(api) && !/^function arguments/.test(api.type)
    if (spread) seen.add(LONE)
    return check(spread ? [api] : api, args, output)
  }, check)
}

function outcome(check, { parameters, omitted, form, output }) {
  const api = parameters.map(({ spec }) => build(spec, check))
  const values = parameters.map(({ value }) => value).filter((_, index) => index !== omitted)
  const direct = api[0](values[0], 'name', 'place')?.message
  const { args, ...result } =
    form === 'lone'
      ? check(api[0], values[0], output)
      : check(api, form === 'array' ? values : argumentsOf(...values), output)
  return { ...result, direct, argumentCount: args.length }
}

test('agrees with api-check on 10,000 generated calls, but for the listed differences', () => {
  const counts = { passed: 0, failed: 0 }
  const seen = new Set()
  const agrees = fc.property(calls, (call) => {
    original.globalConfig.verbose = apiCheck.globalConfig.verbose = call.verbose
    const config = { output: call.defaults }
    const actual = outcome(apiCheck(config), call)
    expect(actual).toEqual(outcome(corrected(original(config), seen), call))
    counts[actual.passed ? 'passed' : 'failed']++
  })
  fc.assert(agrees, { numRuns: 10_000, seed: 1 })

  expect(seen).toEqual(new Set([ABSENT, LONE]))
  expect(Math.min(counts.passed, counts.failed)).toBeGreaterThan(2500)
})

test.each([
  ['the module', (factory) => factory],
  ['an instance', (factory) => factory()],
  ['utils', (factory) => factory.utils],
  ['checkerHelpers', (factory) => factory.utils.checkerHelpers],
  ['a checker', (factory) => factory.string],
  ['an optional checker', (factory) => factory.string.nullable.optional],
  ['a shape', (factory) => factory.shape({})],
  ['shape', (factory) => factory.shape],
])('%s has the members that the original has', (_, pick) => {
  expect(Object.keys(pick(apiCheck)).sort()).toEqual(Object.keys(pick(original)).sort())
})

test.each([
  ['an unknown option', (factory) => factory({ loud: true })],
  ['a prefix that is not a string', (factory) => factory({ output: { prefix: 1 } })],
  ['a custom checker that is not a function', (factory) => factory({}, { ip: 'string' })],
  ['an api that is not a checker', (factory) => factory()('string', ['a'])],
  ['a list of checkers with one value', (factory) => factory()([factory.string], 'a')],
  ['an unknown output option', (factory) => factory()(factory.string, 'a', { uri: '' })],
  ['a property that is not a checker', (factory) => factory.func.withProperties({ a: 1 })],
  ['requiredIfNot.all of one name', (factory) => factory.shape.requiredIfNot.all('a', factory.any)],
])('%s is refused in the same words', (_, misuse) => {
  const headline = (factory) => {
    try {
      misuse(factory)
    } catch (error) {
      return error.message.split('The API calls for')[0]
    }
    throw new Error('Nothing was thrown')
  }
  expect(headline(apiCheck)).toBe(headline(original))
})
