// Shapes, tuples and lists of parameters.
import { show } from '../issues/text.ts'
import { kindNode } from './nodes.ts'
import { expression } from './parse.ts'
import { eat, expect, match, note, number, peek, sees, string } from './scanner.ts'
import { skipReadonly, tentatively, unexpected, unsupported, type Scanner } from './scanner.ts'
import type { ListTerm, Part, Term } from './terms.ts'
import { detach } from './text-cache.ts'

const IDENTIFIER = /[\p{IDS}$_][\p{IDC}$]*/uy

/** `name:` or `name?:`, of which only the question mark matters. */
function label(s: Scanner): { optional: boolean } | undefined {
  let optional = false
  const isThere = tentatively(s, () => {
    if (!match(s, IDENTIFIER)) return false
    optional = eat(s, '?')
    return eat(s, ':')
  })
  return isThere ? { optional } : undefined
}

/** `keys` are those of the shape so far, with undefined for an index signature. */
function part(s: Scanner, keys: Set<string | undefined>): Part {
  const { at, comment: description } = s
  if (eat(s, '...')) return { part: 'spread', member: expression(s), at }
  skipReadonly(s, /[^:?(<]/y)
  if (peek(s, /\[\s*\w+\s+in\s/y)) unsupported(s, 'Write Record<K, V>')
  const key = sees(s, '[')
    ? undefined
    : String(string(s) ?? number(s) ?? match(s, IDENTIFIER)?.[0] ?? unexpected(s, 'a field'))
  if (keys.has(key)) note(s, at, 'duplicate-field', ' ' + show(key ?? '[key]'))
  keys.add(key)
  if (key === undefined) return others(s)
  const optional = eat(s, '?')
  if (sees(s, '(')) unsupported(s, 'Write "f" for a function')
  expect(s, ':')
  return { part: 'field', key: detach(key), optional, member: expression(s), description }
}

function others(s: Scanner): Part {
  eat(s, '[')
  if (!label(s)) unexpected(s, 'an index signature, as in "[key: string]"')
  const key = expression(s)
  expect(s, ']')
  expect(s, ':')
  return { part: 'others', key, member: expression(s) }
}

function separator(s: Scanner): boolean {
  if (eat(s, ',')) return true
  const isThere = eat(s, ';') || (!!s.isOnNewLine && sees(s) && !sees(s, '}'))
  s.hasOtherSeparator ||= isThere
  return isThere
}

/** From behind the opening brace. */
export function shape(s: Scanner, exact: boolean): Term {
  const keys = new Set<string | undefined>()
  const parts: Part[] = []
  while (!sees(s, '}')) {
    parts.push(part(s, keys))
    if (!separator(s)) break
  }
  expect(s, '}')
  return { form: 'shape', exact, parts }
}

/** From behind the opening bracket. */
export function tuple(s: Scanner): Term {
  const term: Term = { form: 'tuple', members: [] }
  while (!sees(s, ']')) {
    const { at } = s
    const isSpread = eat(s, '...')
    const isOptional = label(s)?.optional
    const member = expression(s)
    if (isSpread) term.spreadAt = at
    if (isSpread || eat(s, '...')) term.rest = member
    else if (isOptional) {
      term.members.push({ form: 'union', members: [member, kindNode('undefined')] })
    } else term.members.push(member)
    if (!eat(s, ',') || term.rest) break
  }
  expect(s, ']')
  return term
}

export function list(s: Scanner): ListTerm {
  const members: Term[] = []
  do members.push(expression(s))
  while (eat(s, ','))
  return eat(s, '...') ? { members, rest: members.pop()! } : { members }
}
