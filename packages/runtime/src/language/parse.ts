// The rules of an expression, from the loosest to the tightest. ../types has their twins.
import { show } from '../issues/text.ts'
import { NAMES } from './kinds.ts'
import { kindNode } from './nodes.ts'
import { withFallbacks } from './parse-fallback.ts'
import { range } from './parse-range.ts'
import { shape, tuple } from './parse-structures.ts'
import { deepen, eat, expect, literal, match, nested, note, peek, sees } from './scanner.ts'
import { skipReadonly, tentatively } from './scanner.ts'
import { stop, string, unexpected, unsupported, word, type Scanner } from './scanner.ts'
import type { Members, PlaceholderTerm, Term } from './terms.ts'
import { detach } from './text-cache.ts'

const PATTERN = /\/((?:\\.|\[(?:\\.|[^\\\]])*]|[^\\/[])*)\/([a-zA-Z]*)/sy
const FUNCTION_TYPE = /(new\s*)?\(\s*(\)\s*=>|\.\.\.|\w+\s*\??:)/y

/** Stands where the text broke off. */
const NOTHING: Term = { form: 'union', members: [] }

function joined(form: 'union' | 'both', members: Term[]): Term {
  return members.length > 1 ? { form, members } : members[0]!
}

export function expression(s: Scanner): Term {
  return nested(s, () => textual(s, () => withFallbacks(s, pipe(s))))
}

/** `~`, which covers all that `rule` reads. */
function textual(s: Scanner, rule: (s: Scanner) => Term): Term {
  const { at } = s
  return eat(s, '~') ? { form: 'conversion', how: 'text', at, members: [rule(s)] } : rule(s)
}

function pipe(s: Scanner): Term {
  const members = [worded(s)]
  const { at } = s
  while (eat(s, '|>')) members.push(textual(s, worded))
  return members.length > 1 ? { form: 'conversion', how: 'pipe', at, members } : members[0]!
}

function worded(s: Scanner): Term {
  let term = options(s)
  while (eat(s, '@')) {
    deepen(s)
    const text = string(s) ?? word(s) ?? unexpected(s, 'a message in quotes') ?? ''
    term = conjunction(s, { form: 'message', member: term, text })
  }
  return term
}

function options(s: Scanner): Term {
  const members: Term[] = []
  const bar = (): boolean => !sees(s, '|>') && eat(s, '|')
  bar()
  do members.push(conjunction(s, optional(s)))
  while (bar() || eat(s, '/'))
  return joined('union', members)
}

function conjunction(s: Scanner, first: Term): Term {
  const members = [first]
  while (eat(s, '&')) members.push(optional(s))
  return joined('both', members)
}

function optional(s: Scanner): Term {
  const term = negation(s)
  return eat(s, '?') ? joined('union', [term, kindNode('null'), kindNode('undefined')]) : term
}

function negation(s: Scanner): Term {
  return eat(s, '!') ? { form: 'not', member: nested(s, negation) } : arrays(s)
}

function arrays(s: Scanner): Term {
  const { peak } = s
  s.peak = s.depth
  skipReadonly(s, /[\p{IDC}$"'{(*[]/uy)
  let term = primary(s)
  while (sees(s, '[') && tentatively(s, () => eat(s, '[') && eat(s, ']'))) {
    deepen(s)
    term = { form: 'array', member: term, range: range(s) }
  }
  if (sees(s, '[') && !s.isOnNewLine) unsupported(s, 'Give that part a name of its own')
  s.peak = Math.max(peak, s.peak)
  return term
}

function primary(s: Scanner): Term {
  const value = literal(s)
  if (value !== undefined) return { form: 'literal', value: detach(value) }
  if (eat(s, '*')) return kindNode('any')
  if (eat(s, '{')) return shape(s, false)
  if (eat(s, '[')) return tuple(s)
  if (sees(s, '$')) return { ...placeholder(s), members: members(s, true) }
  if (sees(s, '/')) return pattern(s)
  if (peek(s, FUNCTION_TYPE)) unsupported(s, 'Write "f" for a function')
  if (peek(s, /(key|type)of\s+\w/y)) unsupported(s, 'Write the keys or the type out')
  if (sees(s, '`')) unsupported(s, 'Write a pattern, such as /^id-\\d+$/')
  if (sees(s, '"') || sees(s, "'")) stop(s, 'unexpected-end', ' of string')
  if (!eat(s, '(')) return named(s)
  const term = expression(s)
  expect(s, ')')
  return term
}

function named(s: Scanner): Term {
  const keyword = match(s, /(true|false|exact|instanceof)(?!\p{IDC})/uy)?.[0]
  if (keyword === 'exact') {
    expect(s, '{')
    return shape(s, true)
  }
  if (keyword === 'instanceof') {
    if (sees(s, '$')) return { form: 'instance', owner: placeholder(s) }
    const owner = word(s) ?? unexpected(s, 'a name or "$"')
    return owner ? { form: 'instance', owner: { form: 'name', ...owner } } : NOTHING
  }
  if (keyword) return { form: 'literal', value: keyword === 'true' }
  const found = word(s) ?? unexpected(s, 'a type')
  if (!found) return NOTHING
  return { form: 'name', ...found, members: members(s, NAMES.has(found.name)), range: range(s) }
}

function placeholder(s: Scanner): PlaceholderTerm {
  const { at } = s
  eat(s, '$')
  return { form: 'placeholder', at, index: s.placeholders++ }
}

function pattern(s: Scanner): Term {
  const { at } = s
  const found = match(s, PATTERN) ?? stop(s, 'unexpected-end', ' of pattern')
  if (!found) return NOTHING
  const [whole, body, flags] = found
  s.patterns.push([at, at + whole.length])
  try {
    return { form: 'pattern', pattern: new RegExp(body!, flags) }
  } catch (error) {
    const reason = (error as Error).message.replace(/^.*: /s, '')
    const hint = /flags s/.test(reason) ? `Invalid flags ${show(flags)}` : reason
    note(s, at, 'invalid-pattern', '', ` ${hint}.`)
    return NOTHING
  }
}

/** A kind has `<key:member>`, and TypeScript's generics have commas. */
function members(s: Scanner, isKind: boolean): Members | undefined {
  const { at } = s
  if (!eat(s, '<')) return undefined
  const terms = [expression(s)]
  while (isKind ? terms.length < 2 && eat(s, ':') : eat(s, ',')) terms.push(expression(s))
  expect(s, '>')
  return { at, terms }
}
