// The types of the parameters that take an assertion.
import type { Narrowed, ParsedAs } from '../infer/results.ts'
import type { ParseSignature, ParseText } from '../language/parse-text.ts'
import type { Stage } from '../opaque.ts'
import type { ParseAssertion } from '../resolve/assertion.ts'
import type { Bare, NoNames, StandardSchema } from '../resolve/scope.ts'
import type { Tail } from './functions.ts'
import type {
  InputOf,
  Predicate,
  Probing,
  UsesInAssertion,
  UsesInSignature,
} from './inline-predicates.ts'

export type Single<V> = string | RegExp | boolean | StandardSchema | Predicate<V>

/** An expression, a RegExp, a predicate on `V`, a boolean, a schema, or an array of them. */
export type Assertion<V = unknown> = Single<V> | readonly Assertion<V>[]

export type Placeholders = readonly (Assertion | object)[]

/** Any placeholders. This types the predicates among the names, which have these `Keys`. */
export type PlaceholdersFor<V, A, Keys extends PropertyKey, Given, Side = 'check'> = readonly (
  | Placeholders[number]
  | (object & {
      [Name in Keys]: Predicate<
        InputOf<Name, UsesInAssertion<V, A, Probing<NamesSoFar<Keys, Given>, Side>>>
      >
    })
)[]

export type SignaturePlaceholders<Text, Keys extends PropertyKey, Given> = readonly (
  | Placeholders[number]
  | (object & {
      [Name in Keys]: Predicate<
        InputOf<Name, UsesInSignature<Text, Probing<NamesSoFar<Keys, Given>, 'check'>>>
      >
    })
)[]

/**
 * `P` is inferred as the placeholders. Before the predicates in the first have types, `Keys` is
 * inferred as its keys, and `Given` as its other members.
 */
export type PlaceholderArguments<P extends readonly unknown[], Keys extends PropertyKey, Given> =
  P | Inferring<P, readonly [EachOf<Given> & Record<Keys, never>, ...never[]]>

/** The names, while the predicates among them are unknown; undefined if there are none. */
export type NamesSoFar<Keys extends PropertyKey, Given> = [Keys] extends [never]
  ? undefined
  : {
      [Name in Keys]: [Given] extends [never]
        ? unknown
        : Name extends keyof Given
          ? Given[Name]
          : unknown
    }

/** `P` is not inferred while a predicate in it has no type. */
export type SoFar<P, Names> = number extends P[keyof P & 'length']
  ? [Names] extends [undefined]
    ? P
    : [Names, ...unknown[]]
  : P

/** A place for TypeScript to infer `T` from an argument. It accepts nothing itself. */
export type Inferring<T, From = T> = [T] extends [never] ? From : never

/** Inferring through a mapped type works member by member, so before any predicate has a type. */
type EachOf<Seen> = { [K in keyof Seen]: Inferring<Seen, Seen[K]> }

/** A call such as `rule(...)` takes its types from here, since it sees through no lookup. */
type Steps<V, Seen, P, Side> = {
  [K in Extract<keyof Seen, string>]: Predicate<Left<V, Before<Seen, K>, P, Side>>
}

/** What the assertions that are `Done` have left of `V`. */
type Left<V, Done, P, Side> = Done extends []
  ? V
  : Side extends 'check'
    ? Narrowed<V, Done, P>
    : ParsedAs<Side, Done, P>

type Before<Seen, K, Done extends unknown[] = []> = K extends `${Done['length']}`
  ? Done
  : Seen extends readonly [infer First, ...infer Rest]
    ? Before<Rest, K, [...Done, First]>
    : Done

/** A predicate in an array gets what the assertions before it have left. */
type InOrder<
  V,
  Seen,
  P,
  Side,
  Done extends unknown[] = [],
  Allowed extends unknown[] = [],
> = Seen extends readonly [infer First, ...infer Rest]
  ? InOrder<V, Rest, P, Side, [...Done, First], [...Allowed, Assertion<Left<V, Done, P, Side>>]>
  : readonly [...Allowed, ...Assertion<Left<V, Done, P, Side>>[]]

/** A template, because TypeScript would print a string with its quotes escaped. */
export type MessageOf<Node> = Node extends {
  form: 'mistake'
  message: infer Message extends string
}
  ? `${Message}${string}`
  : never

type Verdict<Node> = [MessageOf<Node>] extends [never] ? 'valid' : 'mistake'

// A mistake makes the parameter's type its message, which the argument then fails to be. These
// are lookups because TypeScript looks up a generic assertion by its constraint, where it would
// refuse it for any conditional type.

/** The placeholders with nothing that is generic: names of which nothing is known, or no names. */
type Blank<P> = P extends unknown ? Blanked<P, P[keyof P & 0]> : never

type Blanked<P, First> = First extends NoNames ? { [K in keyof P]: false } : unknown[]

type VerdictOn<A, P, Side> = A extends unknown
  ? P extends unknown
    ? Verdict<ParseAssertion<A, P, Side>>
    : never
  : never

type SignatureVerdict<Text, P> = Text extends unknown
  ? P extends unknown
    ? Verdict<ParseSignature<Text, P>>
    : never
  : never

type EachValid<A, P, Side> = A extends readonly unknown[]
  ? { [K in keyof A]: Valid<A[K], P, Assertion, Side> }
  : never

type Messages<A, P, Side> = A extends readonly unknown[]
  ? [MessageOf<ParseAssertion<A, P, Side>>] extends [never]
    ? never
    : EachValid<A, P, Side>
  : MessageOf<ParseAssertion<A, P, Side>>

/**
 * While the tree is generic, both branches of the key count. So the second has only the mistakes
 * that are found with blank placeholders, and the message stands beside the lookup.
 */
export type Valid<A, P, Allowed = Assertion, Side = 'check'> =
  | { valid: Allowed; mistake: EachValid<A, P, Side> }[[
      MessageOf<ParseAssertion<A, P, Side>>,
    ] extends [never]
      ? 'valid'
      : VerdictOn<A, Blank<P>, Side> & 'mistake']
  | Messages<A, P, Side>

type ValidSignature<Text, P> =
  | { valid: string; mistake: never }[[MessageOf<ParseSignature<Text, P>>] extends [never]
      ? 'valid'
      : SignatureVerdict<Text, Blank<P>> & 'mistake']
  | MessageOf<ParseSignature<Text, P>>

type ValidLast<A, Allowed> = A extends string
  ? Verdict<ParseText<'lastParameter', A, [], Bare<'check'>>> extends 'valid'
    ? Allowed
    : MessageOf<ParseText<'lastParameter', A, [], Bare<'check'>>>
  : Valid<A, [], Allowed>

type Allowed<V, Seen, P, Side = 'check'> = Single<V> | InOrder<V, Seen, P, Side>

/**
 * `A` is inferred as the assertion, and `Seen` as its members if it is an array. Predicates get
 * their types from `Side`, and mistakes are looked for on the side that is `Tried`.
 */
export type AssertionArgument<V, A, Seen, P, Names, Side = 'check', Tried = 'check'> =
  | Inferring<A>
  | Inferring<Seen, EachOf<Seen> | Steps<V, Seen, SoFar<P, Names>, Side>>
  | Valid<A, P, Allowed<V, Seen, SoFar<P, Names>, Side>, Tried>

export type SignatureArgument<Text, P> = Inferring<Text> | ValidSignature<Text, P>

type ArrayIn<A> = Extract<A, readonly unknown[]>

type ValidParameter<A, IsLast> = [ArrayIn<A>] extends [never]
  ? IsLast extends true
    ? ValidLast<A, Allowed<unknown, [A], []>>
    : Valid<A, [], Allowed<unknown, [A], []>>
  : Valid<ArrayIn<A>, [], Allowed<unknown, ArrayIn<A>, []>>

/**
 * TypeScript infers through one mapped type only, and here that is the list. So an array is
 * inferred as its first member until its predicates have types, and then as itself too.
 */
export type DecoratorArguments<List extends unknown[]> = {
  [K in keyof List]:
    | Inferring<List[K], List[K] | readonly [List[K], ...unknown[]]>
    | ValidParameter<List[K], K extends keyof Tail<List> ? false : true>
    | { real: never; presumed: Assertion }[Stage<List[K]>]
}
