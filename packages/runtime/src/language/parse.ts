import type { ExpressionError } from '../issues/errors.ts'
import { kindOf } from '../values/kind-of.ts'
import { hasMembers, measureOf, NAMES } from './kinds.ts'
import { mistake, mistakeIn, type Code } from './mistakes.ts'
import { classOf, nameOf } from '../values/operands.ts'
import { sourceOf } from '../api/schema-source.ts'
import { suggest } from './suggest.ts'
import { show } from '../issues/text.ts'
import { kindNode, unionOf } from './tree.ts'
import type { Field, List, Node, Range } from './tree.ts'

export const MAX_LENGTH = 65536
export const MAX_DEPTH = 64

const NUMBER = /[+-]?\d+(\.\d+)?(e[+-]?\d+)?/iy
const STRING = /"(\\.|[^\\"])*"|'(\\.|[^\\'])*'/sy
const PATTERN = /\/((?:\\.|\[(?:\\.|[^\\\]])*]|[^\\/[])*)\/([a-zA-Z]*)/sy
const IDENTIFIER = /[\p{IDS}$_][\p{IDC}$]*/uy

/** Takes each mistake after which parsing can go on. The others are thrown. */
export type Report = (error: ExpressionError) => void

/** The grammar's rules, over one text. Each reads its part and leaves the position behind it. */
export interface Parser {
  /** `awaited` is true where a promise's resolved value can be checked. */
  expression(awaited?: boolean): Node
  list(): List
  /** Takes the token if it is next. */
  eat(token: string): boolean
  /** Whether the token is next; with none, whether anything is. */
  sees(token?: string): boolean
  /** Returns the result if the text ends here. */
  end<T>(result: T): T
  /** Throws a mistake at the current position. */
  stop(code: Code, detail?: string, hint?: string): never
}

export function parserFor(source: string, placeholders: unknown[], report?: Report): Parser {
  let at = 0
  let depth = -1
  let used = 0

  function note(offset: number, code: Code, detail?: string, hint?: string): void {
    const error = mistakeIn(source, offset, code, detail, hint)
    if (!report) throw error
    report(error)
  }

  function stop(code: Code, detail?: string, hint?: string): never {
    throw mistakeIn(source, at, code, detail, hint)
  }

  function unexpected(wanted: string): never {
    const [next] = source.slice(at)
    const hint = ` Expected ${wanted}.`
    return next
      ? stop('unexpected-character', ' ' + show(next), hint)
      : stop('unexpected-end', '', hint)
  }

  function skip(length = 0): true {
    at += length
    while (/\s/.test(source[at] ?? '')) at++
    return true
  }

  function match(token: RegExp): RegExpExecArray | null {
    token.lastIndex = at
    const found = token.exec(source)
    if (found) skip(found[0].length)
    return found
  }

  const sees = (token = ''): boolean => at < source.length && source.startsWith(token, at)
  const eat = (token: string): boolean => sees(token) && skip(token.length)
  const expect = (token: string): boolean => eat(token) || unexpected(`"${token}"`)

  function number(): number | undefined {
    const found = match(NUMBER)
    return found ? +found[0] : undefined
  }

  function string(): string | undefined {
    return match(STRING)?.[0].slice(1, -1).replace(/\\(.)/gs, '$1')
  }

  function nested<T>(rule: () => T): T {
    if (++depth > MAX_DEPTH) stop('depth-limit', ` of ${MAX_DEPTH} levels passed`)
    const result = rule()
    depth--
    return result
  }

  function expression(awaited?: boolean): Node {
    return nested(() => {
      const options: Node[] = []
      do {
        options.push(negation(awaited))
        if (eat('?')) options.push(kindNode('null'), kindNode('undefined'))
      } while (eat('|') || eat('/'))
      return unionOf(options)
    })
  }

  function negation(awaited?: boolean): Node {
    return eat('!') ? { form: 'not', member: nested(negation) } : primary(awaited)
  }

  function primary(awaited?: boolean): Node {
    const start = at
    const value = number() ?? string()
    if (value !== undefined) return { form: 'literal', value }
    if (eat('*')) return kindNode('any')
    if (eat('{')) return shape(false)
    if (eat('[')) return closed({ form: 'tuple', ...(sees(']') ? { members: [] } : list()) }, ']')
    if (eat('(')) return closed(expression(awaited), ')')
    if (sees('$')) return members(parseAssertion(placeholder(), [], report, awaited), awaited)
    if (sees('/')) return pattern()
    if (sees('"') || sees("'")) stop('unexpected-end', ' of string')

    const word = match(/\w+/y)?.[0] ?? unexpected('a type')
    if (word === 'true' || word === 'false') return { form: 'literal', value: word === 'true' }
    if (word === 'exact' && expect('{')) return shape(true)
    if (word === 'instanceof') {
      const owner = classOf(placeholder())
      return { form: 'instance', owner, title: nameOf(owner) }
    }

    const name = NAMES.get(word)
    if (!name) {
      const known = [...NAMES.keys(), 'true', 'false', 'exact', 'instanceof']
      note(start, 'unknown-type', ' ' + show(word), suggest(word, known))
    }
    // An array stands in for an unknown name: it takes whatever follows with no second mistake.
    const node = members(kindNode(name ?? 'array'), awaited)
    if (sees('(')) {
      if (!measureOf(node.name)) note(at, 'unexpected-range', ` on ${name}`)
      node.range = range()
    }
    return node
  }

  function closed<T extends Node>(node: T, bracket: string): T {
    expect(bracket)
    return node
  }

  function placeholder(): unknown {
    const start = at
    expect('$')
    if (used >= placeholders.length) {
      note(start, 'missing-placeholder')
      return Object
    }
    return placeholders[used++]
  }

  function pattern(): Node {
    const start = at
    const [, body, flags] = match(PATTERN) ?? stop('unexpected-end', ' of pattern')
    try {
      return { form: 'pattern', pattern: new RegExp(body!, flags) }
    } catch (error) {
      const reason = (error as Error).message.replace(/^.*: /s, '')
      note(
        start,
        'invalid-pattern',
        '',
        ` ${/flags s/.test(reason) ? `Invalid flags ${show(flags)}` : reason}.`,
      )
      return kindNode('string')
    }
  }

  function members<T extends Node>(node: T, awaited?: boolean): T {
    const start = at
    if (!eat('<')) return node
    const name = node.form === 'kind' && !node.member ? node.name : undefined
    if (!name || !hasMembers(name)) {
      note(start, 'unexpected-members', ` on ${name ?? 'placeholder'}`)
    } else if (name === 'promise' && !awaited) {
      note(start, 'unexpected-members', ' on promise', ' Only a return type can check them.')
    }
    const first = expression()
    const second = eat(':') && expression()
    const key = second && (name === 'map' || name === 'record') && { key: first }
    return closed({ ...node, ...key, member: second || first }, '>')
  }

  function range(): Range {
    const start = at
    const result: Range = { min: -Infinity, max: Infinity, excluded: [] }
    function bound(): void {
      const [, side, included] = match(/([<>])(=?)/y) ?? unexpected('a range')
      const limit = number() ?? unexpected('a number')
      if (side === '>') result.min = Math.max(result.min, limit)
      else result.max = Math.min(result.max, limit)
      if (!included) result.excluded.push(limit)
    }

    eat('(')
    const first = number()
    result.min = first ?? result.min
    if (eat('..')) result.max = number() ?? result.max
    else if (first !== undefined) result.max = first
    else {
      bound()
      if (eat(',')) bound()
    }
    expect(')')
    const { min, max, excluded } = result
    if (min > max || (min === max && excluded.includes(min))) note(start, 'empty-range')
    return result
  }

  function shape(exact: boolean): Node {
    const fields = new Map<string, Field>()
    while (!sees('}')) {
      const start = at
      const key = string() ?? match(IDENTIFIER)?.[0] ?? unexpected('a field')
      if (fields.has(key)) note(start, 'duplicate-field', ' ' + show(key))
      const optional = eat('?')
      expect(':')
      fields.set(key, { key, optional, member: expression() })
      if (!eat(',')) break
    }
    return closed({ form: 'shape', exact, fields: [...fields.values()] }, '}')
  }

  function list(): List {
    const members: Node[] = []
    do members.push(expression())
    while (eat(','))
    return eat('...') ? { members, rest: members.pop()! } : { members }
  }

  function end<T>(result: T): T {
    return sees() ? unexpected('the end') : result
  }

  if (source.length > MAX_LENGTH) {
    at = MAX_LENGTH
    stop('length-limit', ` of ${MAX_LENGTH} characters passed`)
  }
  skip()
  return { expression, list, eat, sees, end, stop }
}

/** The tree of any assertion, with its placeholders filled in. */
export function parseAssertion(
  assertion: unknown,
  placeholders: unknown[] = [],
  report?: Report,
  awaited?: boolean,
): Node {
  const kind = kindOf(assertion)
  if (kind === 'string') {
    const parser = parserFor(assertion as string, placeholders, report)
    return parser.end(parser.expression(awaited))
  }
  // A copy, so that matching never moves the caller's lastIndex.
  if (kind === 'regexp') return { form: 'pattern', pattern: new RegExp(assertion as RegExp) }
  if (kind === 'function') return { form: 'predicate', test: assertion as () => unknown }
  if (kind === 'boolean') return { form: 'predicate', test: () => assertion }
  if (kind === 'array') {
    const members = [...(assertion as unknown[])].map((one) =>
      parseAssertion(one, placeholders, report),
    )
    return { form: 'all', members }
  }
  const source = sourceOf(assertion)
  if (source) return parseAssertion(...source)
  // `@t('s')` with the wrong `t` arrives here with no assertion, and a bare `@t` with a context.
  throw mistake('invalid-assertion', `, got ${kind}. The decorator is in "tersetype/decorator".`)
}
