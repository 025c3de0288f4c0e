import fc from 'fast-check'
import { expect, test } from 'vitest'
import { rounds } from '../../../../fixtures/properties/effort.ts'
import { assertionsOf } from '../../../../fixtures/properties/generate/assertions.ts'
import { casesOf } from '../../../../fixtures/properties/generate/cases.ts'
import { writeText } from '../../../../fixtures/properties/write.ts'
import { type } from '../../../runtime/src/index.ts'
import { PASSES } from '../../src/optimise.ts'
import { codeFor, load, outcomeOf } from './guards.ts'
import { targets } from './targets.ts'

const ALL = Object.values(PASSES)
const CHOICES = [
  ...Object.entries(PASSES).map(([name, pass]) => [name, [pass]] as const),
  ['all of them', ALL] as const,
]

/** Holds every choice of passes, and the interpreter, to the guard with none. */
function compare(expression: string, values: unknown[], changed = new Set<string>()) {
  const plain = codeFor(expression, [])
  const model = load(plain)
  const expected = values.map((value) => outcomeOf(model, value))
  const rivals = CHOICES.flatMap(([name, passes]) => {
    const code = codeFor(expression, [...passes])
    if (code === plain) return []
    changed.add(name)
    return [[name, load(code)] as const]
  })
  if (plain.includes('break checks')) changed.add('the shared exit')
  for (const [name, checks] of [...rivals, ['the interpreter', type(expression)] as const]) {
    const outcomes = values.map((value) => outcomeOf(checks, value))
    expect(outcomes, `${name}, on ${expression}`).toEqual(expected)
  }
}

test.for(rounds())('no pass changes a result or a read (seed %i)', (seed) => {
  const changed = new Set<string>()
  const cases = fc.noBias(casesOf(24, fc.oneof(assertionsOf(2, false), targets)))
  const property = fc.property(cases, ({ assertion, values }) =>
    compare(writeText(assertion, { space: '', isPlain: true }), values(), changed),
  )
  fc.assert(property, { seed, numRuns: 200 })
  // A pass that had nothing to do would agree for nothing.
  expect(changed).toEqual(new Set([...CHOICES.map(([name]) => name), 'the shared exit']))
})

test.for(['a<n>', '[s?, n...]', 'a<i(0..)|s>', '{a: a<n>}|a<a<n>>|a<n>(1..)'])(
  'an unrolled %s finds each fault at each place of each length',
  (expression) => {
    expect(codeFor(expression, [PASSES.unrollLists!])).not.toBe(codeFor(expression, []))
    const lists = Array.from({ length: 10 }, (_, length) =>
      Array.from({ length: length + 1 }, (_, bad) =>
        Array.from({ length }, (_, i) => (i === bad || i === bad + 5 ? null : i)),
      ),
    ).flat()
    compare(expression, [...lists, ...lists.map((a) => ({ a })), ...lists.map((one) => [[], one])])
  },
)

test('a large union takes each of its strings, and nothing near them', () => {
  const word = fc.string({ unit: fc.constantFrom(...'abc'), maxLength: 4 })
  const sets = fc.tuple(fc.nat(3), fc.uniqueArray(word, { minLength: 17, maxLength: 60 }))
  const property = fc.property(sets, fc.array(word, { minLength: 50 }), ([pad, words], others) => {
    const members = words.map((one) => '-'.repeat(pad % 2) + one.padEnd(pad + 1, '-'))
    const { is } = load(codeFor(members.map((one) => `"${one}"`).join('|'), ALL))
    for (const value of [...members, ...others, ...members.map((one) => [one]), null, 1]) {
      expect(is(value)).toBe(members.includes(value as string))
    }
  })
  fc.assert(property, { seed: rounds()[0]!, numRuns: 30 })
})

test('a wide exact shape takes its keys in any order, and no other at any place', () => {
  const keys = [...'abcdefghi']
  const { is } = load(codeFor(`exact {${keys.map((key) => `${key}?: n`).join()}}`, ALL))
  const given = fc.oneof(fc.subarray(keys), fc.shuffledSubarray(keys), fc.constant(keys))
  const valueWith = (names: string[]) => Object.fromEntries(names.map((name) => [name, 1]))
  const property = fc.property(given, fc.nat(keys.length), (names, at) => {
    expect(is(valueWith(names))).toBe(true)
    expect(is(valueWith(names.toSpliced(at, 0, 'other')))).toBe(false)
    expect(is(valueWith(names.toSpliced(at, 1, 'undefined')))).toBe(false)
  })
  fc.assert(property, { seed: rounds()[0]!, numRuns: 200 })
})
