// Which branch of a union is at fault, where the reference checker leaves that to the product.
import { describe, expect, test } from 'vitest'
import { MODES } from '../../../fixtures/modes.ts'
import { checksFor } from '../../../fixtures/values/checks.ts'

const PASSES = undefined
const sized = (size, more = {}) => Object.assign(new Map(Array(size).fill(0).entries()), more)

/** An expression with its placeholders, and values with the path at which each fails. */
const CASES = [
  // A field tells shapes apart only if it is required, all literals, and shared with no other.
  [['{k?: 1, a: n}|{k: 2}'], [{ a: 1 }, PASSES], [{ k: 1 }, []]],
  [['{k: 1|s, a: n}|{k: 2}'], [{ k: 'x', a: 1 }, PASSES]],
  [['{k: 1|2, a: n}|{k: 2|3, b: n}'], [{ k: 2, a: 1 }, PASSES], [{ k: 2, b: 1 }, PASSES]],
  [['{k: 1, j: 1, a: n}|{k: 1, j: 2, b: n}'], [{ k: 1, j: 2 }, ['b']], [{ k: 0, j: 1 }, ['k']]],
  [['{valueOf: 1}|{valueOf: 2}'], [Object.create({ valueOf: 1 }), []]],
  [['{k: 1, a: n}|{j: 1, b: n}'], [{ k: 1, j: 1, b: 1 }, PASSES], [{ k: 1, j: 1 }, ['a']]],
  // A Map can pass a shape as well as a branch of its own kind.
  [['map<s>|{size: 1}'], [sized(1), PASSES], [sized(2), [0]], [new Set(), ['size']]],
  [['map<n>|{size: 1, a: n}|{size: 2}'], [sized(1), PASSES]],
  [['map<s>|map<b>|{a: n}'], [sized(1, { a: 1 }), PASSES], [sized(1), []], [{}, ['a']]],
  [
    ['uint8array(2)|{a: n}'],
    [Buffer.alloc(2), PASSES],
    [Buffer.alloc(1), ['a']],
    [new Uint8Array(1), []],
  ],
  // An array of assertions is for the kind of its first; a predicate could be for any.
  [
    ['s|$', `tersetype.type(['a<n>', () => true])`],
    [[null], [0]],
  ],
  [
    ['a<n>|$', '() => false'],
    [[null], []],
  ],
  [
    ['n|$', `tersetype.type(['a', (v) => v.length > 1])`],
    [[1, 2], PASSES],
    [[1], []],
  ],
]

describe.each(MODES)('%s', (mode) => {
  test.each(CASES)('%j', (source, ...values) => {
    const { pathOf } = checksFor(mode, ...source)
    expect(values.map(([value]) => pathOf(value))).toEqual(values.map(([, path]) => path))
  })

  test('a predicate is not asked about what a plain branch accepts', () => {
    const { is } = checksFor(mode, '$|1|/a/|null', '() => { throw new Error("Asked") }')
    expect([1, 'a', null].map(is)).toEqual([true, true, true])
  })
})
