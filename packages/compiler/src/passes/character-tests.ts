import type { CharacterSet } from '../lower/steps.ts'
import { eachTest, type Pass } from './rewrite.ts'

/** Past this length, the engine's own loop is as fast and far shorter. */
const MAX_LENGTH = 16

// Only printable ASCII, whose meaning no flag but `i` and `v` changes.
const SIGN = String.raw`\\[!-/:-@[-\x60{-~]`
const IN_CLASS = String.raw`${SIGN}|[ -,.-Z^-~]`
const MEMBER = new RegExp(String.raw`\\[dw]|(${IN_CLASS})(?:-(${IN_CLASS}))?|-$`, 'gy')
const ATOM = new RegExp(
  String.raw`(?:\[(?!\^)((?:\\.|[^\]\\])+)\]|(\\[dw]|${SIGN}|[\w !"#%&',:;<=>@~-]))(?:\{(\d{1,2})\})?`,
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

/** What each character must be, for a pattern such as `/^[A-Z]{2}-\d{4}$/`. */
export function characterSets({ source, flags }: RegExp): CharacterSet[] | undefined {
  const atoms = /[imv]/.test(flags) ? undefined : /^\^(.+)\$$/.exec(source)?.[1]
  const sets: CharacterSet[] = []
  for (const [, members, single, count = 1] of (atoms && tokens(atoms, ATOM)) || []) {
    const set = setOf(members ?? single!)
    if (!set) return undefined
    sets.push(...Array<CharacterSet>(Number(count)).fill(set))
  }
  return sets.length > 0 && sets.length <= MAX_LENGTH ? sets : undefined
}

/** Tests short anchored patterns of a fixed length by their characters. */
export const characterTests: Pass = eachTest((test) => {
  const sets = test.test === 'pattern' && characterSets(test.pattern)
  return sets ? { test: 'characters', of: test.of, sets } : test
})
