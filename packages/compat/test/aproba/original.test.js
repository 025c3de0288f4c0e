import original from 'aproba'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import validate from '../../src/aproba/index.ts'
import { calls, outcome } from './cases.js'

const isOrdinary = (value) =>
  typeof value === 'object' && value !== null && !/Array|Arguments/.test({}.toString.call(value))

/** Each is in docs/migrating/. With such a value replaced by `{}`, the original agrees with us. */
const misreadValues = {
  'an object with no hasOwnProperty method does not crash': (value) =>
    isOrdinary(value) && typeof value.hasOwnProperty !== 'function',
  'an object with a key named callee is not an array': (value) =>
    isOrdinary(value) && Object.hasOwn(value, 'callee'),
}
const PLURAL = 'a count other than 1 takes "arguments"'

test('agrees with aproba on 20,000 generated calls, but for the listed differences', () => {
  const seen = new Set()

  function replaceMisread(value) {
    const difference = Object.keys(misreadValues).find((name) => misreadValues[name](value))
    if (difference) seen.add(difference)
    return difference ? {} : value
  }

  function expectedOf(signature, args) {
    const isList = Array.isArray(args) || (args?.length > 0 && typeof args === 'object')
    const readable = isList ? Array.from(args, replaceMisread) : replaceMisread(args)
    const expected = outcome(() => original(signature, readable))
    if (!/[02-9] argument but/.test(expected?.message)) return expected
    seen.add(PLURAL)
    return { ...expected, message: expected.message.replace('argument', 'arguments') }
  }

  const agrees = fc.property(calls, ([signature, args]) => {
    const actual = outcome(() => validate(signature, args))
    expect(actual).toEqual(expectedOf(signature, args))
    seen.add(actual?.code ?? 'passed')
  })
  fc.assert(agrees, { numRuns: 20_000 })

  const codes = 'EMISSINGARG EINVALIDTYPE EWRONGARGCOUNT EUNKNOWNTYPE ETOOMANYERRORTYPES'.split(' ')
  expect(seen).toEqual(new Set(['passed', ...codes, ...Object.keys(misreadValues), PLURAL]))
})
