// What a given value means. The twin of resolve/meanings.ts.
import type { Primitive } from '../infer/narrow.ts'
import type { KindTypes } from '../language/kinds.ts'
import type {
  ForeignNode,
  ParserNode,
  PartNode,
  PredicateNode,
  SomeNode,
  UnknownNode,
  WholeNode,
} from '../language/tree.ts'
import type { Schema } from '../schema.ts'
import type { IsUnion } from '../unions.ts'

/** A check changes nothing, so what passes a parser or another library's schema has its input type. */
export type SchemaNode<S, Side> = S extends TypedSchema
  ? NodeFor<
      S,
      NonNullable<S['~standard']['types']>[Side extends 'output' ? 'output' : 'input'],
      Side
    >
  : S extends AnyStandIn
    ? S
    : UnknownNode

type TypedSchema = { '~standard': { types?: { input: unknown; output: unknown } | undefined } }

export type AnyStandIn = { given: unknown; as: unknown }

type NodeFor<S, T, Side> =
  MayBeOurs<S> extends true
    ? PartNode<T>
    : S extends OurParser
      ? Side extends 'check'
        ? ParserNode<T>
        : PartNode<T>
      : ForeignNode<T>

export type OurParser = { parse: unknown; validate: unknown; safeParse?: never }

type MayBeOurs<S> = S extends { is: unknown; assert: unknown }
  ? true
  : keyof S extends keyof Schema
    ? true
    : false

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a guard's type must fit it
export type TestNode<F> = PredicateNode<F extends (value: any) => value is infer T ? T : unknown>

/** `Symbol` and `BigInt` cannot be called with `new`. */
export type Class =
  | (abstract new (...args: never) => unknown)
  | { iterator: symbol; (): symbol }
  | { asIntN: unknown }

/** The node for a name's value, or the code of the mistake. Of several values, one may do. */
export type Meaning<Value, Side> = unknown extends Value
  ? UnknownNode
  : [Value] extends [never]
    ? UnknownNode
    : [Value] extends [undefined]
      ? 'undefined-name'
      : true extends IsUnion<Value>
        ? EitherOf<MeaningOfOne<Exclude<Value, undefined>, Side>>
        : MeaningOfOne<Value, Side>

type EitherOf<Found> = [Found] extends [string]
  ? true extends IsUnion<Found>
    ? 'unusable-name'
    : Found
  : SomeNode<Found extends { type: infer T } ? T : never>

type MeaningOfOne<Value, Side> = Value extends Primitive
  ? Constants<Value, IsUnit<Value>>
  : Value extends { '~standard': object }
    ? SchemaNode<Value, Side>
    : Value extends RegExp
      ? PartNode<string>
      : Value extends Class
        ? 'missing-instanceof'
        : Value extends (...args: never) => unknown
          ? TestNode<Value>
          : Value extends KindTypes['function']
            ? Value extends { prototype: infer T }
              ? unknown extends T
                ? UnknownNode
                : 'missing-instanceof'
              : UnknownNode
            : Value extends readonly unknown[]
              ? Listed<Value, number, number extends Value['length'] ? false : true>
              : Listed<
                  Value,
                  Exclude<keyof Value, symbol>,
                  string extends keyof Value ? false : true
                >

/** A list, an enum or an object of constants. `IsFixed` tells that all its keys are known. */
type Listed<List, Key, IsFixed> = List[Key & keyof List] extends infer Member
  ? [Member] extends [never]
    ? List extends readonly []
      ? WholeNode<never>
      : UnknownNode
    : unknown extends Member
      ? UnknownNode
      : [Member] extends [Primitive]
        ? Constants<Member, IsFixed | { [K in keyof List]: IsUnit<List[K]> }[Key & keyof List]>
        : Primitive extends Member | null | undefined
          ? UnknownNode
          : 'unusable-name'
  : never

/** Any number fits a numeric enum, so not every value of that type passes. */
type Constants<T, AreUnits> = [AreUnits] extends [true]
  ? number extends T
    ? PartNode<T>
    : WholeNode<T>
  : SomeNode<T>

/** Whether the type has one value only. As a key, a wide type would give an index signature. */
type IsUnit<T> =
  true extends IsUnion<T>
    ? false
    : T extends PropertyKey | bigint
      ? T extends object
        ? false
        : Record<never, never> extends Record<T extends bigint ? `${T}` : T & PropertyKey, 0>
          ? false
          : true
      : true

/** `prototype` also serves a class whose constructor is private, but is `any` on a function. */
export type InstanceNode<Owner> = Owner extends abstract new (...args: never) => infer T
  ? WholeNode<T>
  : Owner extends { prototype: infer T }
    ? unknown extends T
      ? PartNode<object>
      : WholeNode<T>
    : Owner extends AnyStandIn
      ? Owner
      : PartNode<object>
