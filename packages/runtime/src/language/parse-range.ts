import { eat, expect, match, number, unexpected, word, type Scanner } from './scanner.ts'
import type { RangeTerm, Sign, Word } from './terms.ts'

type Bound = RangeTerm['bounds'][number]

function limit(s: Scanner): number | Word | undefined {
  return number(s) ?? word(s)
}

function bound(s: Scanner): Bound[] {
  const sign = match(s, /[<>]=?/y)?.[0] ?? unexpected(s, 'a range')
  const amount = limit(s) ?? unexpected(s, 'a number')
  return amount === undefined ? [] : [[sign as Sign, amount]]
}

function bounds(s: Scanner): Bound[] {
  const min = limit(s)
  const hasDots = eat(s, '..')
  if (!hasDots && min === undefined) return [...bound(s), ...(eat(s, ',') ? bound(s) : [])]
  const ends = [
    ['>=', min],
    ['<=', hasDots ? limit(s) : min],
  ]
  return ends.filter(([, amount]) => amount !== undefined) as Bound[]
}

export function range(s: Scanner): RangeTerm | undefined {
  const { at } = s
  if (!eat(s, '(')) return undefined
  const term = { at, bounds: bounds(s), written: s.text.slice(at + 1, s.at).trim() }
  expect(s, ')')
  // What is left of a range that broke off may look empty.
  return s.stoppedAt === undefined ? term : { ...term, bounds: [] }
}
