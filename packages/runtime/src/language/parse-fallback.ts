// `= value` and `catch value`.
import { eat, expect, literal, match, sees, tentatively, unexpected, word } from './scanner.ts'
import type { Scanner } from './scanner.ts'
import type { Fallback, Term } from './terms.ts'

const KEYWORDS = { true: true, false: false, null: null, undefined }

function fallback(s: Scanner): Fallback {
  const value = literal(s)
  if (value !== undefined) return { literal: value }
  const keyword = match(s, /(true|false|null|undefined)(?!\p{IDC})/uy)?.[0]
  if (keyword) return { literal: KEYWORDS[keyword as keyof typeof KEYWORDS] }
  const isList = eat(s, '[')
  if (!isList && !eat(s, '{')) {
    return word(s) ?? { literal: unexpected(s, 'a literal, [], {} or a name') }
  }
  expect(s, isList ? ']' : '}')
  return { literal: isList ? [] : {} }
}

/** On a new line, `catch` may also be the key of the next field. */
function eatCatch(s: Scanner): boolean {
  return tentatively(s, () => match(s, /catch(?![\p{IDC}$])/uy) && !sees(s, ':') && !sees(s, '?'))
}

export function withFallbacks(s: Scanner, term: Term): Term {
  for (const how of ['default', 'catch'] as const) {
    const { at } = s
    if (how === 'default' ? eat(s, '=') : sees(s, 'catch') && eatCatch(s)) {
      term = { form: 'conversion', how, at, members: [term], fallback: fallback(s) }
    }
  }
  return term
}
