// Making nodes, and seeing through those that only stand for others.
import type { Name } from './kinds.ts'
import type { Field, KindNode, Literal, Node, ReferenceNode } from './tree.ts'

export function kindNode(name: Name): KindNode {
  return { form: 'kind', name }
}

export function constantNode(value: Literal | null | undefined): Node {
  if (value === null) return kindNode('null')
  return value === undefined ? kindNode('undefined') : { form: 'literal', value }
}

export function referenceTo(node: Node, name?: string): ReferenceNode {
  return { form: 'reference', target: () => node, name }
}

/** A copy of a node with other parts, and without what was built for the old ones. */
export function changed<T extends Node>(node: T, parts: Partial<T>): T {
  const { check: _check, convert: _convert, parses: _parses, ...rest } = node
  return { ...rest, ...parts } as T
}

/** With no options, nothing passes it. */
export function unionOf(options: Node[]): Node {
  if (options.length === 1) return options[0]!
  return { form: 'union', members: options.flatMap(membersOf) }
}

/** The members of a union as it is written; any other node is its own only member. */
export function membersOf(node: Node): Node[] {
  return node.form === 'union' ? node.members : [node]
}

/** What a node is, behind its references. */
export function targetOf(node: Node): Node {
  return node.form === 'reference' ? targetOf(node.target()) : node
}

/** What a node accepts, behind its references and messages. */
export function coreOf(node: Node): Node {
  const target = targetOf(node)
  return target.form === 'message' ? coreOf(target.member) : target
}

/** The branches of a union, with those of each union that it names as if they were written out. */
export function branchesOf(node: Node): Node[] {
  if (targetOf(node).form !== 'union') return [node]
  if (node.form !== 'reference') return membersOf(node).flatMap(branchesOf)
  const branches = branchesOf(node.target())
  // A branch that is taken out of a recursion is still a level of it.
  return node.descends
    ? branches.map((branch) => ({
        ...referenceTo(branch, node.name),
        descends: true,
        parses: node.parses,
      }))
    : branches
}

/** The values that pass, if the node takes only literals. */
export function literalsOf(node: Node): Literal[] | undefined {
  const options = branchesOf(coreOf(node)).map(coreOf)
  return options.every((option) => option.form === 'literal')
    ? options.map(({ value }) => value)
    : undefined
}

/** What the value of a field must pass, if it is checked at all. */
export function memberOf({ member, defined }: Field): Node {
  if (!defined) return member
  return { form: 'all', members: [member, { form: 'not', member: kindNode('undefined') }] }
}

/** Whether a field counts only as an own property. Enumerable names are pollution, not built in. */
export function isBuiltInKey(key: string): boolean {
  return Object.getOwnPropertyDescriptor(Object.prototype, key)?.enumerable === false
}

/** The limit on the length of a tuple with these members and no rest. */
export function noLongerThan(members: Node[]): KindNode {
  return { ...kindNode('array'), range: { min: -Infinity, max: members.length, excluded: [] } }
}

export function isNullish(node: Node): boolean {
  return node.form === 'kind' && (node.name === 'null' || node.name === 'undefined')
}
