// What an expression means, once its names are bound. Compiled schemas carry their tree as an object
// literal, and libraries publish that code: a node may gain properties, but none may change.
import type { Check } from '../checks/check.ts'
import type { Convert } from '../parsers/convert.ts'
import type { Name } from './kinds.ts'

export type Primitive = string | number | boolean

/** What a literal can be. A symbol and NaN come only from a name. */
export type Literal = Primitive | bigint | symbol

/** Both ends are included, unless they are among the `excluded`. */
export interface Range {
  min: number
  max: number
  excluded: number[]
  /** Its text, where that has a name in it. */
  written?: string
}

export interface Format {
  name: string
  test: (text: string) => boolean
}

export interface KindNode {
  form: 'kind'
  name: Name
  /** Only maps and records keep their key. */
  key?: Node
  member?: Node
  range?: Range
  /** Only on a string. */
  format?: Format
}

export interface LiteralNode {
  form: 'literal'
  value: Literal
}

export interface PatternNode {
  form: 'pattern'
  pattern: RegExp
}

/** Holds another union only behind a reference. `X?` is the union of X, null and undefined. */
export interface UnionNode {
  form: 'union'
  members: Node[]
}

/** An array of assertions, or `A & B`, which goes on to report from each of its shapes. */
export interface AllNode {
  form: 'all' | 'both'
  members: Node[]
}

export interface NotNode {
  form: 'not'
  member: Node
}

export interface Field {
  key: string
  optional?: boolean
  /** Refuses undefined even if the member does not, as `Required` has it. */
  defined?: boolean
  member: Node
  description?: string
  /** In a parser: a `~` covers it, which matters once `Partial` makes it optional. */
  readsText?: boolean
}

/** An index signature, which covers the keys that no field names. */
export interface Others {
  key?: Node
  member: Node
}

export interface ShapeNode {
  form: 'shape'
  exact?: boolean
  fields: Field[]
  others?: Others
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
  /** As the expression has it, unless that is `$`. */
  name?: string
}

/** The arguments that a schema was made from. */
export type SchemaSource = [assertion: unknown, placeholders: unknown[]]

/** What finds its own faults and shows no tree: a rule, or another library's schema. */
export interface CustomNode {
  form: 'custom'
  check: Check
  /** Of a schema of ours that was compiled without its tree. */
  source?: SchemaSource
  /** The other library's schema. */
  schema?: object
}

/** `member @ "text"` */
export interface MessageNode {
  form: 'message'
  member: Node
  text: string
}

/** A name, a schema or a description. It means what its target does, which others may share. */
export interface ReferenceNode {
  form: 'reference'
  /** A function, since the target may hold this very node, and need not be made until it is asked for. */
  target: () => Node
  name?: string
  description?: string
  /** The target is a schema's whole tree. */
  isSchema?: boolean
  /** It leads back to itself from inside a container, so to follow it is a level of recursion. */
  descends?: boolean
  /** The bare verdict, where there is a faster way to it than the check. */
  test?: (value: unknown) => boolean
}

/** What `~` makes of text before it is checked. */
export type Reading =
  'number' | 'integer' | 'bigint' | 'boolean' | 'date' | 'list' | 'entries' | 'blank'

/** The forms that only a parser has. A pipe's members are its steps, and a step has none. */
export type ConversionNode = { form: 'conversion'; members: Node[] } & (
  | { how: 'default' | 'catch'; value: unknown }
  | { how: 'pipe' }
  /** With a `name`, it is built in. */
  | { how: 'step'; run: (value: never) => unknown; name?: string }
  /** If it is `optional`, text that is read as undefined passes. */
  | { how: 'text'; reads: Reading; optional?: boolean }
)

export type Node = (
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
  | CustomNode
  | MessageNode
  | ReferenceNode
  | ConversionNode
) & {
  /** Compiled for it, or else built on first use. */
  check?: Check
  /** It builds a parser's output. Any other node gives the value as it is. */
  parses?: boolean
  /** As `check`, for a parser. */
  convert?: Convert
}

export interface Signature extends List {
  result?: Node
}
