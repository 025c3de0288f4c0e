// Assertions of the kinds that the passes and the shared exit are for. Few generated ones are.
import fc from 'fast-check'
import { assertionsOf } from '../../../../fixtures/properties/generate/assertions.ts'
import { literals } from '../../../../fixtures/properties/generate/structures.ts'
import type { Assertion, Field } from '../../../../fixtures/properties/syntax.ts'

const kind = (name: string, member?: Assertion): Assertion => ({
  form: 'kind',
  name,
  spelling: name,
  ...(member && { member }),
})
const union = (members: Assertion[]): Assertion => ({ form: 'union', members, sign: '|' })
const literal = (value: string): Assertion => ({ form: 'literal', value, text: `"${value}"` })

const field = (key: string, member: Assertion, isOptional = false): Field => ({
  key,
  member,
  isOptional,
  isQuoted: false,
})

const simple = fc.constantFrom('string', 'number', 'boolean', 'integer', 'finite', 'null')
const leaf = fc.oneof(
  simple.map((name) => kind(name)),
  literals,
)
const leaves = fc.oneof(leaf, fc.array(leaf, { minLength: 2, maxLength: 4 }).map(union))
const member = fc.oneof(leaves, assertionsOf(1, false))

const manyStrings = fc
  .tuple(fc.nat(3), fc.integer({ min: 3, max: 6 }), fc.array(member, { maxLength: 2 }))
  .chain(([minLength, maxLength, others]) => {
    const word = fc.string({ unit: fc.constantFrom(...'abcé😀'), minLength, maxLength })
    const words = fc.uniqueArray(word, { minLength: 17, maxLength: 40 })
    return words.map((all) => union([...all.map(literal), ...others]))
  })

function shapes(minLength: number, maxLength: number): fc.Arbitrary<Assertion & { form: 'shape' }> {
  const fields = fc.array(fc.tuple(member, fc.boolean()), { minLength, maxLength })
  return fc.tuple(fields, fc.boolean()).map(([all, isExact]) => ({
    form: 'shape',
    isExact,
    fields: all.map(([one, isOptional], i) => field(`f${i}`, one, isOptional)),
  }))
}

const tagged = fc
  .tuple(fc.array(shapes(0, 3), { minLength: 2, maxLength: 6 }), fc.array(member, { maxLength: 1 }))
  .map(([all, others]) => {
    const tag = (i: number): Assertion =>
      i % 3 ? literal(`t${i}`) : union([literal(`t${i}`), literal(`u${i}`)])
    const branches = all.map((one, i) => ({
      ...one,
      fields: [field('type', tag(i)), ...one.fields],
    }))
    return union([...branches, ...others])
  })

const list = leaves.map((one) => kind('array', one))

export const targets: fc.Arbitrary<Assertion> = fc.oneof(
  manyStrings,
  tagged,
  shapes(10, 20),
  list,
  fc.oneof(list, tagged).map((one) => kind('array', one)),
)
