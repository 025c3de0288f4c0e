import { and, kind, or, type Test } from '../lower/steps.ts'
import { eachTest, type Pass } from './rewrite.ts'

/**
 * Past this many, a jump beats comparing with each in turn, unless the strings come in an order that
 * the processor cannot predict: there it loses about a quarter.
 */
const MAX_COMPARED = 16

/** A longer string counts twice: V8 compares it by its characters, even if it comes from JSON. */
const MAX_INTERNED = 10

/** Strings that are alike for longer than this are told apart by their length alone. */
const MAX_PLACE = 64

type OneOf = Extract<Test, { test: 'oneOf' }>
type Grouping = Pick<OneOf, 'at' | 'groups'>

function groupBy(strings: string[], at: OneOf['at']): Grouping {
  const groups = new Map<number, string[]>()
  for (const text of strings) {
    const key = at === 'length' ? text.length : text.charCodeAt(at)
    const group = groups.get(key) ?? []
    group.push(text)
    groups.set(key, group)
  }
  return { at, groups: [...groups].sort(([a], [b]) => a - b) }
}

/** Grows with the comparisons that are left. A character takes about two more to read. */
function costOf({ at, groups }: Grouping): number {
  const extra = at === 'length' ? 0 : 4
  return groups.reduce((sum, [, { length }]) => sum + length * (length + extra), 0)
}

function bestGrouping(strings: string[]): Grouping {
  const places = strings.reduce((least, { length }) => Math.min(least, length), MAX_PLACE)
  return Array.from({ length: places }, (_, at) => groupBy(strings, at)).reduce(
    (best, next) => (costOf(next) < costOf(best) ? next : best),
    groupBy(strings, 'length'),
  )
}

/** Finds a string among many by a `switch` on what tells them apart best. */
export const groupLiterals: Pass = eachTest((test) => {
  if (test.test !== 'or' || test.tests.length <= MAX_COMPARED / 2) return test
  const literals = test.tests.flatMap((one) =>
    one.test === 'equals' && typeof one.value === 'string' ? { ...one, value: one.value, one } : [],
  )
  const [first] = literals
  const count = literals.length + literals.filter(({ value }) => value.length > MAX_INTERNED).length
  if (count <= MAX_COMPARED || literals.some(({ of }) => of !== first!.of)) return test
  const { of } = first!
  const grouping = bestGrouping(literals.map(({ value }) => value))
  const grouped = new Set<Test>(literals.map(({ one }) => one))
  const isAmong = and([kind(of, 'string'), { test: 'oneOf', of, ...grouping }])
  return or(
    test.tests.flatMap((one) => (one === first!.one ? isAmong : grouped.has(one) ? [] : one)),
  )
})
