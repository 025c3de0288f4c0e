// The ways into the parser, each over a whole text.
import { NAMES } from './kinds.ts'
import { list } from './parse-structures.ts'
import { expression } from './parse.ts'
import { eat, scannerFor, sees, stop, unexpected, type Scanner } from './scanner.ts'
import type { ListTerm, Parsed, SignatureTerm, Term } from './terms.ts'
import { TextCache } from './text-cache.ts'

type Rule<T> = (s: Scanner) => T

function read<T>(text: string, rule: Rule<T>, takesComments: boolean): Parsed<T> & Scanner {
  const s = scannerFor(text, takesComments)
  const description = s.comment
  const result = rule(s)
  if (sees(s)) unexpected(s, 'the end')
  return { ...s, result, description }
}

/**
 * A slash also means "or" and opens a pattern, so `n/*` and `s // a/` have a reading without
 * comments. It stands if it is right and needs no name, `;` or line break, and else only if the
 * other is wrong.
 */
function parse<T>(text: string, rule: Rule<T>): Parsed<T> {
  const plain = read(text, rule, false)
  if (!/\/[/*]/.test(text)) return plain
  const isRight = plain.findings.length === 0
  const isTerse = !plain.hasOtherSeparator && [...plain.words].every((name) => NAMES.has(name))
  if (isRight && isTerse) return plain
  const commented = read(text, rule, true)
  return isRight && commented.findings.length > 0 ? plain : commented
}

const expressions = /* @__PURE__ */ new TextCache<Parsed<Term>>()

export function parseExpression(text: string): Parsed<Term> {
  return expressions.get(text) ?? expressions.add(text, (own) => parse(own, expression))
}

/** `'n, s... -> p<s>'` */
export function parseSignature(text: string): Parsed<SignatureTerm> {
  return parse(text, (s) => {
    const parameters = sees(s) && !sees(s, '->') ? list(s) : { members: [] }
    if (!eat(s, '->')) stop(s, 'missing-arrow', '', ' Expected "->".')
    return sees(s) ? { ...parameters, result: expression(s) } : parameters
  })
}

/** The decorator's last argument, which can cover the rest. */
export function parseLastParameter(text: string): Parsed<ListTerm> {
  return parse(text, (s) => {
    const term = expression(s)
    return eat(s, '...') ? { members: [], rest: term } : { members: [term] }
  })
}
