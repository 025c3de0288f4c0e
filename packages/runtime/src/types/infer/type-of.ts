// The compiler's type-text.ts prints these same types.
import type { KindNodes, KindTypes } from '../language/kinds.ts'
import type { Field } from '../language/tree.ts'
import type { Derive } from './derive.ts'
import type { IsUnknown } from './narrow-to.ts'
import type { Narrow } from './narrow.ts'
import type { Ref } from './recursive.ts'

// Looking a part up costs less than inferring it, which walks all of its type again.
type Simple = { name: keyof KindTypes; member: never }
type Part = { type: unknown }

/** The type of the values that pass. */
export type TypeOf<Node> = Node extends Simple
  ? KindTypes[Node['name']]
  : Node extends Part
    ? Node['type']
    : Node extends { fields: infer Fields extends unknown[]; exact: infer Exact }
      ? Fields extends []
        ? Exact extends true
          ? Record<string, never>
          : object
        : ShapeType<[...Fields, 0, 0, 0]>
      : Node extends { name: infer Name; key: infer Key; member: infer Member }
        ? ContainerType<Name, Key, Member>
        : Node extends { members: infer Members; rest: infer Rest }
          ? TupleType<Members, [Rest] extends [never] ? [] : TypeOf<Rest>[]>
          : Node extends { form: 'all' | 'not' }
            ? Narrow<unknown, Node>
            : Node extends { how: infer How; from: infer From; other: infer Other }
              ? How extends '|>'
                ? TypeOf<Other>
                : Derive<How, TypeOf<From>, TypeOf<Other>>
              : Node extends { to: infer Name }
                ? Ref<Name>
                : unknown

export type ContainerType<Name, Key, Member> = Name extends 'array'
  ? TypeOf<Member>[]
  : Name extends 'object' | 'record'
    ? [Key] extends [never]
      ? Record<string, TypeOf<Member>>
      : RecordType<TypeOf<Key>, TypeOf<Member>>
    : Name extends 'set'
      ? Set<TypeOf<Member>>
      : Name extends 'map'
        ? Map<[Key] extends [never] ? unknown : TypeOf<Key>, TypeOf<Member>>
        : Name extends 'promise'
          ? Promise<TypeOf<Member>>
          : ArrayLike<TypeOf<Member>> & Iterable<TypeOf<Member>>

/** Listed keys are allowed, not required. */
type RecordType<Key, T> = string extends Key
  ? Record<string, T>
  : [Key] extends [string]
    ? Partial<Record<Key, T>>
    : Record<string, T>

/** Containers are not looked into. Without `strictNullChecks`, only the node can tell. */
export type MayBeAbsent<Node> = KindNodes['undefined'] extends Node
  ? true
  : [Node] extends [{ form: 'kind' | 'shape' | 'tuple' }]
    ? false
    : undefined extends string
      ? IsUnknown<TypeOf<Node>>
      : undefined extends TypeOf<Node>
        ? true
        : false

/**
 * An intersection, since a mapped type over all the fields would not keep their order. It takes
 * four a turn, so three blanks follow the last.
 */
type ShapeType<Fields, Done = unknown> = Fields extends [
  infer A,
  infer B,
  infer C,
  infer D,
  ...infer Rest,
]
  ? ShapeType<Rest, Done & Property<A> & Property<B> & Property<C> & Property<D>>
  : { [K in keyof Done]: Done[K] }

type Property<F> =
  F extends Field<infer Key extends string | number, infer Member>
    ? MayBeAbsent<Member> extends true
      ? { [K in Key]?: TypeOf<Member> }
      : { [K in Key]: TypeOf<Member> }
    : unknown

/** From the last member back, since only trailing ones can be absent. */
export type TupleType<Members, Done extends unknown[]> = Members extends [...infer Rest, infer Last]
  ? MayBeAbsent<Last> extends true
    ? TupleType<Rest, [TypeOf<Last>?, ...Done]>
    : [...TypesOf<Members>, ...Done]
  : Done

type TypesOf<Members extends unknown[]> = { [K in keyof Members]: TypeOf<Members[K]> }
