// Which types pass a check with every one of their values. Only those may be ruled out, where
// the check has failed or is negated.
import type { KindTypes } from '../language/kinds.ts'
import type { Frozen, IsUnknown } from './narrow-to.ts'
import type { Narrow, NoObject, NoRecord } from './narrow.ts'
import type { TypeOf } from './type-of.ts'

/** The members of `V` that have a value which may fail. */
export type Failing<V, Node> =
  V extends WholeTypes<Node> ? never : true extends Passes<V, Node> ? never : V

/** Literals and classes, which can all be tried at once. */
type WholeTypes<Node> = Node extends { form: 'whole'; type: infer T } ? T : never

type AllPass<V, Node> = [Node] extends [never]
  ? true
  : IsUnknown<V> extends true
    ? false
    : [Failing<V, Node>] extends [never]
      ? true
      : false

/** For one member of a union, an answer for each branch of the node. */
type Passes<V, Node> = Node extends { form: 'not'; member: infer Member }
  ? [Narrow<V, Member>] extends [never]
    ? true
    : false
  : Node extends { form: 'all'; members: infer Members }
    ? IsEvery<{ [K in keyof Members]: AllPass<V, Members[K]> }>
    : V extends Frozen<TypeOf<Node>>
      ? PassesInside<V, Node>
      : false

type IsEvery<Answers> = Answers extends true[] ? true : false

/** `V` has the node's type; this asks for what the type leaves out. */
type PassesInside<V, Node> = Node extends {
  ranged: false
  name: infer Name
  key: infer Key
  member: infer Member
}
  ? PassesKind<V, Name, Key, Member>
  : Node extends { exact: false; fields: infer Fields }
    ? IsNever<V, NoRecord> extends true
      ? IsEvery<{ [K in keyof Fields]: PassesField<V, Fields[K]> }>
      : false
    : Node extends { members: infer Members; rest: infer Rest }
      ? IsEvery<{ [K in keyof Members]: IsWhole<Members[K]> }> & IsWhole<Rest>
      : false

type IsWhole<Node> = AllPass<TypeOf<Node>, Node>

/** An array fits `object` and `{}`, so these may be anything. */
type IsNever<V, Other> = V extends Other ? false : unknown[] extends V ? false : true

type PassesField<V, Field> = Field extends { key: infer Key extends keyof V; member: infer Member }
  ? AllPass<V[Key], Member>
  : false

type PassesKind<V, Name, Key, Member> = Name extends 'integer' | 'finite'
  ? false
  : Name extends 'object' | 'record'
    ? IsNever<V, NoObject | Error> & PassesDictionary<V, Key, Member>
    : Name extends 'buffer'
      ? Uint8Array extends KindTypes['buffer']
        ? false
        : true
      : [Member] extends [never]
        ? true
        : V extends ReadonlyMap<infer K, infer T>
          ? AllPass<K, Key> & AllPass<T, Member>
          : V extends Iterable<infer T>
            ? AllPass<T, Member>
            : false

type PassesDictionary<V, Key, Member> = [Member] extends [never]
  ? true
  : string extends keyof V
    ? AllPass<string, Key> & AllPass<V[keyof V], Member>
    : false
