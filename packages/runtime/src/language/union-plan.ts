// How a union is decided. The interpreter and the compiler both follow this plan, so they run the
// user's predicates in the same order and blame the same branch:
//
// 1. Any leaf that passes settles it.
// 2. One branch may be picked for the value: the first shape whose tag matches, or else the only
//    branch of the value's kind. A lone shape also stands for the kinds that have no branch.
// 3. The other branches are tried, as written.
// 4. The picked branch has the last word, and its faults are the union's.
//
// No branch runs twice, so nested unions take linear time.
import { baseKind } from './kinds.ts'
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
  /** The kind that the branch is for, if it is for one. */
  kind: string | undefined
  /** Only where there are shapes to tell apart. */
  tag: Tag | undefined
}

export interface Plan {
  branches: Branch[]
  /** If there is just one, a tagged shape is never tried, and does not read its tag again. */
  tagKeys: string[]
}

function kindFor(node: Node | undefined): string | undefined {
  switch (node?.form) {
    case 'kind':
      return baseKind(node.name)
    case 'literal':
      return typeof node.value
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

/** Whether a node is a test of the value alone. */
export function isLeaf(node: Node): boolean {
  return node.form === 'kind'
    ? !node.member || node.name === 'promise'
    : node.form === 'literal' || node.form === 'pattern'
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

export function planUnion(members: Node[]): Plan {
  const uses = new Map<string, number>()
  const ids = ({ key, values }: Tag): string[] =>
    values.map((value) => JSON.stringify([key, value]))
  for (const id of members.flatMap(literalFields).flatMap(ids)) {
    uses.set(id, (uses.get(id) ?? 0) + 1)
  }
  // A predicate could be for any kind, so beside one no branch is the only one of its kind.
  const isOpen = members.some((node) => node.form === 'predicate')
  const hasRivals = members.filter((node) => node.form === 'shape').length > 1
  const branches = members.map((node) => ({
    node,
    leaf: isLeaf(node),
    kind: isOpen ? undefined : kindFor(node),
    tag: literalFields(node).find((tag) => hasRivals && ids(tag).every((id) => uses.get(id) === 1)),
  }))
  return { branches, tagKeys: [...new Set(branches.flatMap(({ tag }) => tag?.key ?? []))] }
}
