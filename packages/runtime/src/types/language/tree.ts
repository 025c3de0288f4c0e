// The nodes are interfaces, because the compiler walks an object literal type again each time it
// is handed on, and a reference to an interface never. A union is a union of nodes.

/** `Ranged` tells only that there is a range. Key and member are `never` where there is none. */
export interface KindNode<Name, Key, Member, Ranged> {
  form: 'kind'
  name: Name
  key: Key
  member: Member
  ranged: Ranged
}

/** A literal or a class: just the values of the type pass. */
export interface WholeNode<T> {
  form: 'whole'
  type: T
}

/** A pattern, a predicate or a schema: some values of the type pass. */
export interface PartNode<T> {
  form: 'part'
  type: T
}

/** Nothing can be derived from these two, whatever their type is. */
export interface PredicateNode<T> extends PartNode<T> {
  origin: 'predicate'
}

export interface ForeignNode<T> extends PartNode<T> {
  origin: 'foreign'
}

/** A parser that is named in a check. */
export interface ParserNode<T> extends PartNode<T> {
  origin: 'parser'
}

/** Stands beside the node of an expression that has a default, whose field is never absent. */
export interface DefaultMark extends WholeNode<never> {
  hasDefault: true
}

/** Constants of which only the type is known: any of its values may be missing among them. */
export interface SomeNode<T> extends PartNode<T> {
  origin: 'some'
}

/** `this`, or a definition whose type is still being worked out. `At` is the text from there on. */
export interface RefNode<Name, At> {
  form: 'ref'
  to: Name
  at: At
}

/**
 * `Partial<From>`, `Pick<From, Other>` and their like. Under `'...'` it has the fields of both, and
 * under `'|>'` the type of `Other`.
 */
export interface DerivedNode<How, From, Other> {
  form: 'derived'
  how: How
  from: From
  other: Other
}

/** What is not known until run time. */
export type UnknownNode = PartNode<unknown>

/** In the place of a given value, which may be generic. It passes for a schema, and is its own node. */
export interface StandIn<Value, As> extends UnknownNode {
  given: Value
  as: As
  '~standard': { types: 0 }
}

export interface AllNode<Members> {
  form: 'all'
  members: Members
}

/** One of a union of assertions. It may not be the one that is checked, so nothing is sure to pass. */
export type MaybeNode<Node> = AllNode<[Node, UnknownNode]>

export interface NotNode<Member> {
  form: 'not'
  member: Member
}

/** The member of an optional field includes undefined. */
export interface Field<Key, Member> {
  key: Key
  member: Member
}

export interface ShapeNode<Fields, Exact> {
  form: 'shape'
  fields: Fields
  exact: Exact
}

/** The members of a tuple, or the parameters of a function. */
export interface TupleNode<Members, Rest> {
  form: 'tuple'
  members: Members
  rest: Rest
}

export interface Signature<Parameters, Result> {
  form: 'signature'
  parameters: Parameters
  result: Result
}

/** Stands in place of the whole tree. */
export interface Mistake<Message> {
  form: 'mistake'
  message: Message
}
