// How a union is decided. The interpreter and the compiler both follow this plan, so they run the
// user's predicates in the same order and blame the same branch:
//
// 1. Any leaf that passes settles it.
// 2. One branch may be picked for the value: the first shape whose tag matches, or else the only
//    branch of the value's kind. A lone shape also stands for the kinds that have no branch.
// 3. The other branches are tried, as written.
// 4. The picked branch has the last word, and its faults are the union's. With none, the fault is
//    at the tag that matched nothing, or the speaker's, or else the union's own.
//
// No branch runs twice, so nested unions take linear time.
import { baseKind } from './kinds.ts'
import { branchesOf, coreOf, isBuiltInKey, literalsOf, targetOf } from './nodes.ts'
import type { Literal, Node, ShapeNode } from './tree.ts'

/** A required field that takes only literals, none of which another branch takes there. */
export interface Tag {
  key: string
  values: Literal[]
}

export interface Branch {
  node: Node
  /** Reads no member and runs no predicate. */
  leaf: boolean
  /** A shape, or an `&` that starts with one. */
  isShape: boolean
  /** The kind that the branch is for, if it is for one. */
  kind: string | undefined
  /** Only where there are shapes to tell apart. */
  tag: Tag | undefined
}

export interface Plan {
  branches: Branch[]
  /** If there is just one, a tagged shape is never tried, and does not read its tag again. */
  tagKeys: string[]
  /** Every tag, as a union, where one key tells apart all the branches for objects. */
  allTags: Node | undefined
  /** The only branch that words its own faults, if there is just one. */
  speaker: Node | undefined
}

export function kindFor(node: Node): string | undefined {
  const core = coreOf(node)
  switch (core.form) {
    case 'kind':
      return baseKind(core.name)
    case 'literal':
      return typeof core.value
    case 'pattern':
      return 'string'
    case 'shape':
      return 'object'
    case 'tuple':
      return 'array'
    case 'all':
    case 'both':
      return core.members[0] && kindFor(core.members[0])
    case 'conversion':
      return core.how === 'pipe' ? kindFor(core.members[0]!) : undefined
    case 'union':
    case 'not':
    case 'predicate':
    case 'instance':
    case 'custom':
    case 'message':
    case 'reference':
      return undefined
  }
}

/** Whether a node is a test of the value alone. */
export function isLeaf(node: Node): boolean {
  const target = targetOf(node)
  return target.form === 'kind'
    ? !target.member || target.name === 'promise'
    : target.form === 'literal' || target.form === 'pattern'
}

/** The shapes that a value must pass, if the node is one or joins some with `&`. */
export function shapesIn(node: Node): ShapeNode[] {
  const core = coreOf(node)
  if (core.form === 'both') return core.members.flatMap(shapesIn)
  return core.form === 'shape' ? [core] : []
}

function isShape(node: Node): boolean {
  const core = coreOf(node)
  return core.form === 'both' ? isShape(core.members[0]!) : core.form === 'shape'
}

function readsText(node: Node): boolean {
  const target = targetOf(node)
  return target.form === 'conversion' && target.how === 'text'
}

function literalFields(node: Node): Tag[] {
  const tags = new Map<string, Tag>()
  for (const { key, optional, member } of shapesIn(node).flatMap(({ fields }) => fields)) {
    const values = !optional && !isBuiltInKey(key) && literalsOf(member)
    // NaN equals nothing, so no comparison could pick by it.
    if (values && values.length > 0 && !values.includes(NaN)) tags.set(key, { key, values })
  }
  return isShape(node) ? [...tags.values()] : []
}

/** For each node, the first of its literal fields that shares no value with another's. */
function tagsOf(nodes: Node[]): (Tag | undefined)[] {
  const fields = nodes.map(literalFields)
  const uses = new Map<string, Map<Literal, number>>()
  for (const { key, values } of fields.flat()) {
    const counts = uses.get(key) ?? new Map<Literal, number>()
    for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
    uses.set(key, counts)
  }
  const isUnique = ({ key, values }: Tag): boolean =>
    values.every((value) => uses.get(key)!.get(value) === 1)
  return fields.map((tags) => tags.find(isUnique))
}

export function planUnion(union: Node): Plan {
  const nodes = branchesOf(union)
  const tags = nodes.filter(isShape).length > 1 ? tagsOf(nodes) : []
  // A predicate or text could be for any kind, so beside one no branch is the only one of its kind.
  const isOpen = nodes.some((node) => targetOf(node).form === 'predicate' || readsText(node))
  const branches = nodes.map((node, i) => ({
    node,
    leaf: isLeaf(node),
    isShape: isShape(node),
    kind: isOpen ? undefined : kindFor(node),
    tag: tags[i],
  }))
  const tagKeys = [...new Set(tags.flatMap((tag) => tag?.key ?? []))]
  const isAllTagged =
    tagKeys.length === 1 && branches.every(({ node, tag }) => tag || kindFor(node) !== 'object')
  const members = tags
    .flatMap((tag) => tag?.values ?? [])
    .map((value): Node => ({ form: 'literal', value }))
  const speakers = nodes.filter(
    (node) => ['custom', 'message'].includes(targetOf(node).form) || readsText(node),
  )
  return {
    branches,
    tagKeys,
    allTags: isAllTagged ? { form: 'union', members } : undefined,
    speaker: speakers.length === 1 ? speakers[0] : undefined,
  }
}
