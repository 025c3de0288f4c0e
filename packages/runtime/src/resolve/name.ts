// What a word stands for: a kind, a definition, a given name or a built-in, in that order.
import { show } from '../issues/text.ts'
import { hasMembers, measureOf, NAMES } from '../language/kinds.ts'
import type { Report, Site } from '../language/mistakes.ts'
import { kindNode, targetOf } from '../language/nodes.ts'
import { suggest } from '../language/suggest.ts'
import type { Members, NameTerm, RangeTerm, Word } from '../language/terms.ts'
import type { KindNode, Node } from '../language/tree.ts'
import { GENERICS, SPELLINGS } from './built-ins.ts'
import { BROKEN, inside, refuse, type Context } from './context.ts'
import { derived, referTo } from './definitions.ts'
import { refusal } from './derive.ts'
import type { Bound } from './meanings.ts'
import { resolveTerm } from './term.ts'

const KEYWORDS = ['true', 'false', 'exact', 'instanceof']

export function isGiven({ names, definitions }: Context, name: string): boolean {
  return Object.hasOwn(names, name) || !!definitions?.has(name)
}

function unknown({ name, at }: Word, context: Context, builtIn: string[] = []): Node {
  const known = [...(context.definitions?.keys() ?? []), ...Object.keys(context.names), ...builtIn]
  const hint = suggest(name, known)
  return refuse(context, at, { code: 'unknown-type', detail: ` ${show(name)}`, hint })
}

function reserved({ name, at }: Word, context: Context): Node {
  const hint = ` It means ${NAMES.get(name)}: give yours another name.`
  return refuse(context, at, { code: 'reserved-name', detail: ` ${show(name)}`, hint })
}

type Meaning<T> = (value: unknown, name: string, site: Site, report: Report) => T

/** The meaning of a name where only a given one can stand. None after a mistake. */
export function given<T>(word: Word, context: Context, meaning: Meaning<T>): T | undefined {
  const { name, at } = word
  if (!Object.hasOwn(context.names, name)) return void unknown(word, context)
  if (NAMES.has(name)) return void reserved(word, context)
  return meaning(context.names[name], name, [context.parsed.text, at], context.report)
}

export function withRange(
  node: Node,
  range: RangeTerm | undefined,
  context: Context,
  word?: string,
): Node {
  if (!range) return node
  if (node.form !== 'kind' || !measureOf(node.name)) {
    return refuse(context, range.at, { code: 'unexpected-range', detail: ` on ${word}` })
  }
  const { meanings, parsed, report } = context
  // `(N)` has one name for both ends.
  const limits = new Map<unknown, number>()
  const bounds = range.bounds.map(([sign, limit]): Bound => {
    if (typeof limit === 'number') return [sign, limit]
    if (!limits.has(limit)) limits.set(limit, given(limit, context, meanings.boundOf) ?? NaN)
    return [sign, limits.get(limit)!]
  })
  const written = limits.size > 0 ? range.written : undefined
  return { ...node, range: meanings.rangeOf(bounds, written, [parsed.text, range.at], report) }
}

/** `<...>` after a kind, or after a placeholder that is one. */
export function withMembers(owner: Node, members: Members | undefined, context: Context): Node {
  if (!members) return owner
  const [first, second] = members.terms.map((term) => resolveTerm(term, inside(context)))
  const node = targetOf(owner)
  const name = node.form === 'kind' && !node.member ? node.name : undefined
  const finding = { code: 'unexpected-members', detail: ` on ${name ?? 'placeholder'}` } as const
  if (!name || !hasMembers(name)) refuse(context, members.at, { ...finding, subject: node })
  else if (name === 'promise' && !context.isAwaited) {
    refuse(context, members.at, { ...finding, hint: ' Only a return type can check them.' })
  }
  const key = second && (name === 'map' || name === 'record') && { key: first }
  const { range } = node as KindNode
  return { ...kindNode(name ?? 'array'), ...(range && { range }), ...key, member: second ?? first }
}

function spelledKind(node: KindNode, { name, members }: NameTerm, context: Context): Node {
  const usage = node.name === 'map' ? ['K', 'V'] : ['T']
  const isWhole = context.parsed.stoppedAt === undefined
  if (members && isWhole && hasMembers(node.name) && members.terms.length !== usage.length) {
    const hint = ` Write ${name}<${usage.join(', ')}>.`
    return refuse(context, members.at, { code: 'unexpected-members', detail: ` on ${name}`, hint })
  }
  return withMembers({ ...node }, members, context)
}

function generic({ name, at, members }: NameTerm, context: Context): Node {
  const { usage, make } = GENERICS[name]!
  const args = (members?.terms ?? []).map((term, i) =>
    resolveTerm(
      term,
      i > 0 && name === 'Record' ? inside(context) : { ...context, isAwaited: false },
    ),
  )
  if (args.length !== usage.length && context.parsed.stoppedAt === undefined) {
    return refusal(context, at)(`Write ${name}${usage[0] ? `<${usage.join(', ')}>` : ''}`)
  }
  const operands = name === 'Record' ? args.slice(0, 1) : name === 'Readonly' ? [] : args
  return derived(operands, context, () => make(args as [Node, Node], context, at))
}

/** A word that takes no members. */
function plain(term: NameTerm, context: Context): Node {
  const { name, at, members } = term
  const definition = context.definitions?.get(name)
  let node: Node | undefined
  if (definition) node = referTo(definition, term, context)
  else if (isGiven(context, name)) node = given(term, context, context.meanings.meaningOf)
  else if (name !== 'this') {
    const later = ['this', ...SPELLINGS.keys(), ...Object.keys(GENERICS)]
    return withMembers(
      unknown(term, context, [...NAMES.keys(), ...KEYWORDS, ...later]),
      members,
      context,
    )
  } else if (context.self) node = referTo(context.self, term, context)
  else
    refuse(context, at, { code: 'misplaced-this', hint: ' A signature is no type: name a schema.' })
  if (!members) return node ?? BROKEN
  const hint = ' Names take no type arguments: write a function that makes the schema.'
  return refuse(context, members.at, { code: 'unexpected-members', detail: ` on ${name}`, hint })
}

export function resolveName(term: NameTerm, context: Context): Node {
  const { name, members, range } = term
  const kind = NAMES.get(name)
  const isBuiltIn = !isGiven(context, name)
  const spelled = isBuiltIn && SPELLINGS.get(name)
  let node: Node
  if (kind)
    node = isBuiltIn ? withMembers(kindNode(kind), members, context) : reserved(term, context)
  else if (spelled) node = spelledKind(spelled, term, context)
  else node = (isBuiltIn && Object.hasOwn(GENERICS, name) ? generic : plain)(term, context)
  return withRange(node, range, context, kind ?? name)
}
