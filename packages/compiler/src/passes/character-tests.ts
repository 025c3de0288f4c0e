import type { CharacterSet, Run } from '../lower/steps.ts'
import { eachTest, type Pass } from './rewrite.ts'

/** Past this many lines of tests, the RegExp is nearly as fast and far shorter. */
const MAX_FIXED = 16

/** A loop is faster than a RegExp, which is slow to start, up to about this many characters. */
export const MAX_LOOPED = 10

// Only printable ASCII, whose meaning no flag but `i` and `v` changes.
const SIGN = String.raw`\\[!-/:-@[-\x60{-~]`
const IN_CLASS = String.raw`${SIGN}|[ -,.-Z^-~]`
const MEMBER = new RegExp(String.raw`\\[dw]|(${IN_CLASS})(?:-(${IN_CLASS}))?|-$`, 'gy')
const ATOM = new RegExp(
  String.raw`(?:\[(?!\^)((?:\\.|[^\]\\])+)\]|(\\[dw]|${SIGN}|[\w !"#%&',:;<=>@~-]))([?*+]|\{\d{1,4}(?:,\d{0,4})?\})?`,
  'gy',
)

const DIGITS: CharacterSet = [[48, 57]]
const WORD: CharacterSet = [[97, 122], [65, 90], ...DIGITS, [95, 95]]

/** The matches of a sticky pattern, if they cover the whole text. */
function tokens(text: string, pattern: RegExp): RegExpExecArray[] | undefined {
  const found = [...text.matchAll(pattern)]
  return found.map(([token]) => token).join('') === text ? found : undefined
}

function setOf(members: string): CharacterSet | undefined {
  const code = (character: string): number => character.charCodeAt(character.length - 1)
  return tokens(members, MEMBER)?.flatMap(([whole, first = whole, last = first]): CharacterSet => {
    if (whole === '\\d') return DIGITS
    return whole === '\\w' ? WORD : [[code(first), code(last)]]
  })
}

function countOf(quantifier = '{1}'): [min: number, max: number] {
  const counts = { '?': '0,1', '*': '0,', '+': '1,' }[quantifier] ?? quantifier.slice(1, -1)
  const [min, max = min] = counts.split(',')
  return [Number(min), max ? Number(max) : Infinity]
}

/**
 * What each character must be, for a pattern such as `/^[A-Z]{2}-\d+$/`. Just one run may vary, so
 * that the length of a string tells where every run lies.
 */
export function runsOf({ source, flags }: RegExp): Run[] | undefined {
  const atoms = /[imv]/.test(flags) ? undefined : /^\^(.+)\$$/.exec(source)?.[1]
  const runs: Run[] = []
  for (const [, members, single, quantifier] of (atoms && tokens(atoms, ATOM)) || []) {
    const set = setOf(members ?? single!)
    if (!set) return undefined
    const [min, max] = countOf(quantifier)
    runs.push({ set, min, max })
  }
  const varying = runs.filter(({ min, max }) => min < max).length
  const least = runs.reduce((sum, { min }) => sum + min, 0)
  const isShort = varying === 0 ? least <= MAX_FIXED : varying === 1 && least <= MAX_LOOPED
  return runs.length > 0 && isShort ? runs : undefined
}

/** Tests short strings against simple anchored patterns by their characters. */
export const characterTests: Pass = eachTest((test) => {
  const runs = test.test === 'pattern' && runsOf(test.pattern)
  return runs ? { ...test, test: 'characters', runs } : test
})
