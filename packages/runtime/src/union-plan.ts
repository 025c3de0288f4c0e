// How a union is decided. The interpreter and the compiler both follow this plan, so they run the
// user's predicates in the same order and blame the same branch:
//
// 1. Any leaf that passes settles it.
// 2. One branch may be picked for the value: the only one of its kind, or else the first shape
//    whose tag matches.
// 3. The other branches are tried as written, but for shapes whose tag does not match.
// 4. The picked branch has the last word, and its faults are the union's.
//
// No branch runs twice, so nested unions take linear time.
import { baseKind, type Kind } from './kinds.ts'
import { branchesOf, isBuiltInKey, type Node, type Primitive } from './tree.ts'

/** A required field that takes only literals, none of which another branch takes there. */
export interface Tag {
  key: string
  values: Primitive[]
}

export interface Branch {
  node: Node
  /** Reads no member and runs no predicate. */
  leaf: boolean
  /** The kind that the branch is for. A shape is for objects, and for kinds with no branch. */
  kind?: string
  /** Only where there are shapes to tell apart. It is read once, before the shape's fields. */
  tag?: Tag
}

function kindFor(node: Node | undefined): Kind | 'any' | undefined {
  switch (node?.form) {
    case 'kind':
      return baseKind(node.name)
    case 'literal':
      return typeof node.value as Kind
    case 'pattern':
      return 'string'
    case 'shape':
      return 'object'
    case 'tuple':
      return 'array'
    case 'all':
      return kindFor(node.members[0])
  }
}

function literalFields(node: Node): Tag[] {
  if (node.form !== 'shape') return []
  return node.fields.flatMap(({ key, optional, member }) => {
    const options = branchesOf(member)
    return !optional && !isBuiltInKey(key) && options.every((option) => option.form === 'literal')
      ? { key, values: options.map((option) => option.value) }
      : []
  })
}

export function planUnion(members: Node[]): Branch[] {
  const uses = new Map<string, number>()
  const ids = ({ key, values }: Tag): string[] => values.map((value) => JSON.stringify([key, value]))
  for (const id of members.flatMap(literalFields).flatMap(ids)) {
    uses.set(id, (uses.get(id) ?? 0) + 1)
  }
  // A predicate could be for any kind, so beside one no branch is the only one of its kind.
  const isOpen = members.some((node) => node.form === 'predicate')
  const hasRivals = members.filter((node) => node.form === 'shape').length > 1
  return members.map((node) => ({
    node,
    leaf: node.form === 'kind' ? !node.member : node.form === 'literal' || node.form === 'pattern',
    kind: isOpen ? undefined : kindFor(node),
    tag: literalFields(node).find((tag) => hasRivals && ids(tag).every((id) => uses.get(id) === 1)),
  }))
}
