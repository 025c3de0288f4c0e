import type { Name } from './kinds.ts'

export type Primitive = string | number | boolean

/** Both ends are included, unless they are among the `excluded`. */
export interface Range {
  min: number
  max: number
  excluded: number[]
}

export interface KindNode {
  form: 'kind'
  name: Name
  /** Only maps and records keep their key. */
  key?: Node
  member?: Node
  range?: Range
}

export interface LiteralNode {
  form: 'literal'
  value: Primitive
}

export interface PatternNode {
  form: 'pattern'
  pattern: RegExp
}

/** Never holds another union. `X?` is the union of X, null and undefined. */
export interface UnionNode {
  form: 'union'
  members: Node[]
}

/** An array of assertions. */
export interface AllNode {
  form: 'all'
  members: Node[]
}

export interface NotNode {
  form: 'not'
  member: Node
}

export interface Field {
  key: string
  optional: boolean
  member: Node
}

export interface ShapeNode {
  form: 'shape'
  exact: boolean
  fields: Field[]
}

/** The members of a tuple, or the parameters of a function. */
export interface List {
  members: Node[]
  rest?: Node
}

export interface TupleNode extends List {
  form: 'tuple'
}

export interface PredicateNode {
  form: 'predicate'
  test: (value: unknown) => unknown
}

export type Class = abstract new (...args: never[]) => unknown

export interface InstanceNode {
  form: 'instance'
  owner: Class
  title: string
}

export type Node =
  | KindNode
  | LiteralNode
  | PatternNode
  | UnionNode
  | AllNode
  | NotNode
  | ShapeNode
  | TupleNode
  | PredicateNode
  | InstanceNode

export interface Signature extends List {
  result?: Node
}

export function kindNode(name: Name): KindNode {
  return { form: 'kind', name }
}

/** The branches of a union; any other node is its own only branch. */
export function branchesOf(node: Node): Node[] {
  return node.form === 'union' ? node.members : [node]
}

export function unionOf(options: Node[]): Node {
  return options[1] ? { form: 'union', members: options.flatMap(branchesOf) } : options[0]!
}

/** Whether a field counts only as an own property. Enumerable names are pollution, not built in. */
export function isBuiltInKey(key: string): boolean {
  return Object.getOwnPropertyDescriptor(Object.prototype, key)?.enumerable === false
}

/** The limit on the length of a tuple with these members and no rest. */
export function noLongerThan(members: Node[]): KindNode {
  return { ...kindNode('array'), range: { min: -Infinity, max: members.length, excluded: [] } }
}
