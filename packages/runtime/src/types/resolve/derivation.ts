// The mistakes in `Partial<A>` and its like, and in a spread. infer/derive.ts has their types.
import type { IsUnknown } from '../infer/narrow-to.ts'
import type { NoObject } from '../infer/narrow.ts'
import type { Pending } from '../infer/recursive.ts'
import type { TypeOf } from '../infer/type-of.ts'
import type { Guess, Parsed, Show, Stop } from '../language/mistakes.ts'
import type { OnlyParsers } from '../language/parse-conversion.ts'
import type { Expression } from '../language/parse.ts'
import type { DerivedNode, KindNode, UnknownNode } from '../language/tree.ts'
import type { IsUnion, Last } from '../unions.ts'
import type { AnyScope } from './scope.ts'

export type Invalid<At, P, Remedy extends string> = Stop<
  At,
  P,
  'invalid-derivation',
  '',
  ` ${Remedy}.`
>

type NoShape = 'Expected a shape'

export type Derivation<How, From, Keys, At, S, P> = How extends 'Pick' | 'Omit'
  ? false extends AreKeys<Keys>
    ? Invalid<At, P, 'Expected keys in quotes'>
    : [FlawIn<From>] extends [never]
      ? Selection<
          How,
          From,
          Keys,
          true extends IsUnsure<Keys> ? never : Last<Lacking<How, From, Keys>>,
          At,
          S,
          P
        >
      : Flawed<From, At, P>
  : [How, From, IsUnion<From>] extends [
        'Partial',
        KindNode<'record', unknown, unknown, false>,
        false,
      ]
    ? From extends { member: never }
      ? Flawed<From, At, P>
      : Parsed<DerivedNode<How, From, UnknownNode>, S, P>
    : [FlawIn<From>] extends [never]
      ? Parsed<DerivedNode<How, From, UnknownNode>, S, P>
      : Flawed<From, At, P>

type Selection<How, From, Keys, Lacked, At, S, P> = [Lacked] extends [never]
  ? Parsed<
      DerivedNode<How, From, [How, true] extends ['Pick', IsUnsure<Keys>] ? UnknownNode : Keys>,
      S,
      P
    >
  : Stop<
      At,
      P,
      'unknown-key',
      ` ${Show<Lacked>}`,
      Lacked extends AnyKey<TypeOf<From>>
        ? ' Not every branch has it.'
        : Guess<Lacked, AnyKey<TypeOf<From>>, false>
    >

/** Whether some of the values that the node's type lists may be missing from it at run time. */
export type IsUnsure<Node> = Node extends { origin: 'some' } | { form: 'all' } ? true : false

/** Takes the text behind the dots, which stand at `At`. */
export type Spread<S, At, P, C extends AnyScope> =
  Expression<S, P, C, false> extends Parsed<infer Node, infer Rest, infer Left>
    ? [FlawIn<Node>] extends [never]
      ? Parsed<Node, Rest, Left>
      : Flawed<Node, At, Left>
    : never

/** The member of the array that was read behind a tuple's dots. */
export type RestOf<Result, At> =
  Result extends Parsed<infer Node, infer Rest, infer P>
    ? [Node, IsUnion<Node>] extends [KindNode<'array', never, infer Member, false>, false]
      ? Parsed<[Member] extends [never] ? UnknownNode : Member, Rest, P>
      : [MayBeArray<Node>, IsUnion<Node>] extends [true, false]
        ? Parsed<DerivedNode<'member', Node, UnknownNode>, Rest, P>
        : Invalid<At, P, 'Expected an array, as in "...n[]"'>
    : never

type MayBeArray<Node> = Node extends { form: 'part'; type: infer T; origin?: never }
  ? IsUnknown<T> extends true
    ? true
    : [T] extends [readonly unknown[]]
      ? true
      : false
  : Node extends { form: 'ref' }
    ? true
    : false

type Flawed<Node, At, P> =
  'parser' extends FlawIn<Node>
    ? OnlyParsers<At, P>
    : Invalid<At, P, NoShape extends FlawIn<Node> ? NoShape : FlawIn<Node> & string>

/** Why nothing can be derived from the node. Of a schema, only its type is known. */
type FlawIn<Node, IsJoined = false> = Node extends { how: '|>' }
  ? NoShape
  : Node extends { origin: 'parser' }
    ? 'parser'
    : Node extends { form: 'shape' | 'ref' | 'derived' }
      ? never
      : Node extends { form: 'all'; members: infer Members }
        ? FlawInParts<Members, false>
        : Node extends { origin: 'predicate' | 'foreign' }
          ? IsJoined extends true
            ? 'It would drop a predicate: derive first, then join it with "&"'
            : NoShape
          : Node extends { form: 'part'; type: infer T }
            ? IsUnknown<T> extends true
              ? never
              : T extends NoObject
                ? NoShape
                : never
            : Node extends { type: never }
              ? never
              : NoShape

type FlawInParts<Parts, IsJoined> = Parts extends [infer First, ...infer Rest]
  ? [FlawIn<First, IsJoined>] extends [never]
    ? FlawInParts<Rest, true>
    : FlawIn<First, IsJoined>
  : never

type AreKeys<Node> = Node extends { origin: 'predicate' | 'foreign' }
  ? false
  : Node extends { type: infer T }
    ? IsUnknown<T> extends true
      ? true
      : T extends string | number
        ? string extends T
          ? IsUnsure<Node>
          : true
        : false
    : Node extends { form: 'ref' } | { members: [unknown, UnknownNode] }
      ? true
      : false

/** The listed keys that `Pick` misses in some branch, or `Omit` in all. */
type Lacking<How, From, Keys> =
  Listed<TypeOf<Keys>> extends infer Key
    ? How extends 'Pick'
      ? LackingIn<TypeOf<From>, Key>
      : Exclude<Key, KnownKeys<TypeOf<From>>>
    : never

type Listed<Key> = Key extends string | number
  ? Record<never, never> extends Record<Key, 0>
    ? never
    : `${Key}`
  : never

type LackingIn<T, Key> = T extends unknown ? Exclude<Key, KnownKeys<T>> : never

/** A type that tells no key, or that is not worked out yet, may have any. */
type KnownKeys<T> = T extends Pending ? string : [keyof T] extends [never] ? string : AnyKey<T>

type AnyKey<T> = T extends unknown ? `${Exclude<keyof T, symbol>}` : never
