import fc from 'fast-check'
import original from 'prop-types'
import { afterEach, beforeEach, expect, test } from 'vitest'
import PropTypes from '../../src/prop-types/index.ts'
import { someSpec } from '../dialects/cases.js'
import { build, cases } from './cases.js'

/**
 * Each is in docs/migrating/. The original crashes while it words a message, and logs the crash
 * or, inside oneOfType, never tries the next branch.
 */
const CRASHES = {
  'a BigInt can be shown in a message': /Do not know how to serialize a BigInt/,
  'a cyclic object can be shown in a message': /Converting circular structure/,
  'an object with no toString can be shown in a message': /Cannot convert .+ to (primitive|a str)/,
}

let log
const { error } = console
beforeEach(() => void (console.error = (message) => log.push(message)))
afterEach(() => void (console.error = error))

function warnings({ spec, value }, runner, ...builders) {
  log = []
  runner.resetWarningCache()
  runner.checkPropTypes({ x: build(spec, ...builders) }, { x: value }, 'prop', 'C')
  return log
}

const crashIn = (messages) => Object.keys(CRASHES).find((name) => CRASHES[name].test(messages))

test('warns as prop-types does on 20,000 generated cases, but for the listed differences', () => {
  const counts = { passed: 0, failed: 0 }
  const seen = new Set()
  const agrees = fc.property(cases, (one) => {
    const expected = warnings(one, original, original)
    const actual = warnings(one, PropTypes, PropTypes)
    expect(crashIn(actual)).toBeUndefined()
    const difference = crashIn(expected)
    if (difference) return void seen.add(difference)
    expect(actual).toEqual(expected)
    counts[actual.length > 0 ? 'failed' : 'passed']++

    // Either library's validators work inside the other's, and under its checkPropTypes.
    for (const mixed of [
      warnings(one, original, PropTypes, original),
      warnings(one, PropTypes, original, PropTypes),
    ]) {
      expect(mixed).toEqual(expected)
    }

    // Only a mistake in the spec, or a custom validator's odd result, makes validate stricter.
    if (someSpec(one.spec, (spec) => spec.make)) return
    const specs = { x: build(one.spec, PropTypes) }
    const message = PropTypes.isInvalid(specs, { x: one.value })
    expect(PropTypes.validate(specs, { x: one.value })).toBe(expected.length === 0)
    expect(message ? [`Warning: Failed prop type: ${message}`] : []).toEqual(
      expected.map((line) => line.replace('`C`', '`<<anonymous>>`')),
    )
  })
  fc.assert(agrees, { numRuns: 20_000, seed: 1 })

  expect(seen).toEqual(new Set(Object.keys(CRASHES)))
  expect(Math.min(counts.passed, counts.failed)).toBeGreaterThan(5000)
})

test('has every member of the original', () => {
  const added = ['assertPropTypes', 'isInvalid', 'validate']
  expect(Object.keys(PropTypes).sort()).toEqual([...Object.keys(original), ...added].sort())
  expect(PropTypes.PropTypes).toBe(PropTypes)
})
