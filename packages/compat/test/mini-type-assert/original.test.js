import fc from 'fast-check'
import original from 'mini-type-assert'
import { expect, test } from 'vitest'
import t from '../../src/mini-type-assert/index.ts'
import { calls, NEW_KINDS, ORDINARY_OBJECTS } from './cases.js'

// The allowed differences. Each is in docs/migrating/, and has an example in differences.test.js.
const MAPS = 'the members of a Map are checked'
const ORDINARY = 'a boxed primitive, or an object that only claims a kind, is an object'
const KINDS = 'errors, promises, bigints and newer buffers are not objects'
const UNION =
  "a union's error names every branch, or is that of the only branch of the value's kind"
const OBJECTS = 'objects are not printed'
const PRIMITIVES = 'primitives that JSON cannot hold are shown'
const STRINGS = 'strings are escaped and cut'
const KEYS = 'a key that is no identifier is quoted'
const PATTERNS = 'a pattern keeps its backslashes'

const seen = new Set()
function because(difference, result) {
  seen.add(difference)
  return result
}

/** The original indexes into `entries()`, so it does check the members of this one. */
class ListedMap extends Map {
  entries() {
    return [...super.entries()]
  }
}

/** A value that the original reads as we read `value`. No generated expression names int16array. */
function forOriginal(value) {
  if (NEW_KINDS.has(value)) return because(KINDS, new Int16Array())
  if (ORDINARY_OBJECTS.includes(value)) {
    return because(ORDINARY, Object.fromEntries(Object.entries(value)))
  }
  if (value instanceof Map) return because(MAPS, new ListedMap([...value].map(forOriginal)))
  if (Array.isArray(value)) return value.map(forOriginal)
  if (value?.__proto__ !== Object.prototype || Symbol.iterator in value) return value
  return Object.fromEntries(Object.entries(value).map(forOriginal))
}

/** The parts of the message, or undefined if the value came back. */
function failureOf(assert, value, ...rest) {
  try {
    if (Object.is(assert(value, ...rest), value)) return undefined
  } catch ({ message }) {
    const [, wanted, label, shown, kind] = /^(.*) for "(.*?)", got (.*) \((\w+)\)$/.exec(message)
    return { wanted, label, shown, kind }
  }
  throw new Error('Another value was returned')
}

/** Their wording of the failure that both found, with the allowed differences applied. */
function reworded(theirs, ours) {
  let { shown, kind } = theirs
  if (kind === 'int16array' && [...NEW_KINDS.values()].includes(ours.kind)) kind = ours.kind
  const unlikeJson = { NaN: 'null', Infinity: 'null', 'Symbol(a)': 'undefined', '1n': '{}' }
  if (unlikeJson[ours.shown] === shown) shown = because(PRIMITIVES, ours.shown)
  else if (kind === 'string') {
    const short = shown.replace(/^(".{40}).+"$/, '$1..."').replace('\x7f', '\\u007f')
    if (short !== shown) shown = because(STRINGS, short)
  } else if (!['number', 'boolean', 'null', 'undefined'].includes(kind)) {
    shown = because(OBJECTS, `[${kind[0].toUpperCase()}${kind.slice(1)}]`)
  }
  return { ...theirs, shown, kind }
}

function compare(ours, theirs, hasUnion) {
  const wanted = ours.wanted.replace(/\\(.)/g, (_, letter) => because(PATTERNS, letter))
  const label = ours.label.replace(/\["(0|d-e)"]/g, (_, key) => because(KEYS, `.${key}`))
  if (hasUnion && label !== theirs.label) {
    // They blame the last branch, so the two places lie on one path.
    const [outer, inner] = [label, theirs.label].sort((a, b) => a.length - b.length)
    expect(inner).toContain(because(UNION, outer))
    return
  }
  const expected = reworded(theirs, ours)
  if (hasUnion && wanted !== theirs.wanted) {
    const last = theirs.wanted.replace('Expected ', '')
    const isOwnBranch = wanted.startsWith('Expected string of format') && ours.kind === 'string'
    expect(isOwnBranch || wanted.includes(last), `${wanted} names ${last}`).toBe(true)
    expected.wanted = because(UNION, wanted)
  }
  expect({ ...ours, wanted, label }).toEqual(expected)
}

test('agrees with mini-type-assert on 12,000 generated calls, but for the listed differences', () => {
  let passed = 0
  const agrees = fc.property(calls, ([value, ...rest]) => {
    const ours = failureOf(t, value, ...rest)
    const theirs = failureOf(original, forOriginal(value), ...rest)
    if (ours && theirs) return compare(ours, theirs, /\|(?!\[)/.test(String(rest[0])))
    expect(ours).toEqual(theirs)
    passed++
  })
  fc.assert(agrees, { numRuns: 12_000 })

  expect(passed).toBeGreaterThan(3000)
  expect(passed).toBeLessThan(9000)
  expect(seen).toEqual(
    new Set([MAPS, ORDINARY, KINDS, UNION, OBJECTS, PRIMITIVES, STRINGS, KEYS, PATTERNS]),
  )
})
