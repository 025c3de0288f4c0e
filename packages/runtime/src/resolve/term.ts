import { kindNode, targetOf, unionOf } from '../language/nodes.ts'
import type {
  ListTerm,
  NameTerm,
  PlaceholderTerm,
  ShapeTerm,
  Term,
  Word,
} from '../language/terms.ts'
import type { List, Node, ShapeNode } from '../language/tree.ts'
import { nameOf } from '../values/operands.ts'
import { resolveOne } from './assertion.ts'
import { SPELLINGS } from './built-ins.ts'
import { BROKEN, inside, ONLY_PARSERS, refuse, type Context } from './context.ts'
import { derived } from './definitions.ts'
import { combine, refusal, type Refuse } from './derive.ts'
import { given, isGiven, resolveName, withMembers, withRange } from './name.ts'
import { unlessAnyKey } from './records.ts'

function isMissing({ index, at }: PlaceholderTerm, context: Context): boolean {
  if (index < context.placeholders.length) return false
  refuse(context, at, { code: 'missing-placeholder' })
  return true
}

/** The context for a given value, whose mistakes count as being at the `$` that took it. */
function behind({ at }: PlaceholderTerm, context: Context): Context {
  const report: Context['report'] = (finding) =>
    context.report({ ...finding, origin: [context.parsed.text, at] })
  return { ...context, report, names: {}, placeholders: [], definitions: undefined }
}

function placeholder(term: PlaceholderTerm, context: Context): Node {
  const value = context.placeholders[term.index]
  const node = isMissing(term, context)
    ? BROKEN
    : resolveOne(value, behind(term, context), context.isAwaited)
  return withMembers(node, term.members, context)
}

function instance(term: NameTerm | PlaceholderTerm, context: Context): Node {
  const { meanings, placeholders } = context
  if (term.form === 'placeholder') {
    if (isMissing(term, context)) return BROKEN
    const { report } = behind(term, context)
    const owner = meanings.classOf(placeholders[term.index], undefined, undefined, report)
    return { form: 'instance', owner, title: nameOf(owner) }
  }
  const { name } = term
  if (!isGiven(context, name) && /^[A-Z]/.test(name) && SPELLINGS.has(name)) {
    return resolveName(term, context)
  }
  const owner = given(term, context, meanings.classOf)
  return owner ? { form: 'instance', owner, title: nameOf(owner, name), name } : BROKEN
}

/** Such a field is there in the output, so a `?` on it adds nothing. */
function hasDefault(term: Term): boolean {
  return term.form === 'conversion' && (term.how === 'default' || hasDefault(term.members[0]!))
}

function shape({ exact, parts }: ShapeTerm, context: Context): Node {
  const within = inside(context)
  const first: ShapeNode = { form: 'shape', exact, fields: [] }
  /** Each spread, and the fields that are written after it. */
  const pieces: [Node, Refuse][] = []
  let current = first
  for (const part of parts) {
    if (part.part === 'spread') {
      const spread = resolveTerm(part.member, { ...context, isAwaited: false })
      const fail = refusal(context, part.at)
      current = { form: 'shape', fields: [] }
      pieces.push([spread, fail], [current, fail])
    } else if (part.part === 'others') {
      const written = resolveTerm(part.key, within)
      const key = unlessAnyKey(derived([written], within, () => context.meanings.keyOf(written)))
      current.others = { key, member: resolveTerm(part.member, within) }
    } else {
      const { key, description } = part
      const optional = part.optional && !hasDefault(part.member)
      current.fields.push({ key, optional, member: resolveTerm(part.member, within), description })
    }
  }
  if (pieces.length === 0) return first
  const operands = pieces.map(([node]) => node)
  return derived(operands, context, () => {
    const shapes = combine(first, pieces)
    return shapes ? unionOf(shapes) : BROKEN
  })
}

export function resolveList({ members, rest }: ListTerm, context: Context): List {
  const nodes = members.map((member) => resolveTerm(member, context))
  return rest ? { members: nodes, rest: resolveTerm(rest, context) } : { members: nodes }
}

function tuple(term: ListTerm, context: Context): Node {
  const { spreadAt } = term
  if (spreadAt === undefined) return { form: 'tuple', ...resolveList(term, inside(context)) }
  const { members } = resolveList({ members: term.members }, inside(context))
  const spread = resolveTerm(term.rest!, { ...context, isAwaited: false })
  return derived([spread], context, () => {
    const array = targetOf(spread)
    if (array.form !== 'kind' || array.name !== 'array' || array.range) {
      return refusal(context, spreadAt)('Expected an array, as in "...n[]"', array)
    }
    return { form: 'tuple', members, rest: array.member ?? { form: 'all', members: [] } }
  })
}

/** `member @ text` */
export function withText(member: Node, text: string | Word, context: Context): Node {
  const words = typeof text === 'string' ? text : given(text, context, context.meanings.messageOf)
  return { form: 'message', member, text: words ?? '' }
}

/** The tree of a term, with its names and placeholders bound. */
export function resolveTerm(term: Term, context: Context): Node {
  const same = (member: Term): Node => resolveTerm(member, context)
  const unawaited = (member: Term): Node => resolveTerm(member, { ...context, isAwaited: false })
  switch (term.form) {
    case 'kind':
    case 'literal':
    case 'pattern':
      // A copy, since a node keeps its check and a term is shared by every use of its text.
      return { ...term }
    case 'name':
      return resolveName(term, context)
    case 'placeholder':
      return placeholder(term, context)
    case 'instance':
      return instance(term.owner, context)
    case 'union':
      return unionOf(term.members.map(same))
    case 'both':
      return { form: 'both', members: term.members.map(unawaited) }
    case 'not':
      return { form: 'not', member: unawaited(term.member) }
    case 'array': {
      const member = resolveTerm(term.member, inside(context))
      return withRange({ ...kindNode('array'), member }, term.range, context)
    }
    case 'message':
      return withText(same(term.member), term.text, context)
    case 'conversion':
      return context.converter?.conversion(term, context) ?? refuse(context, term.at, ONLY_PARSERS)
    case 'shape':
      return shape(term, context)
    case 'tuple':
      return tuple(term, context)
  }
}
