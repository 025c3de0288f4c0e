// The types of the parameters that take an assertion.
import type { Tail } from './functions.ts'
import type { Narrow } from './narrow.ts'
import type { ParseAssertion } from './parse-assertion.ts'
import type { Schema } from './schema.ts'
import type { ParseSignature, ParseText } from './parse-text.ts'

/** A method, so that a predicate may declare a narrower parameter than it is known to get. */
type Predicate<V> = { test(value: V): unknown }['test']

type Single<V> = string | RegExp | boolean | Pick<Schema, 'assert' | '~standard'> | Predicate<V>

/** An expression, a RegExp, a predicate on `V`, a boolean, a schema, or an array of them. */
export type Assertion<V = unknown> = Single<V> | readonly Assertion<V>[]

export type Placeholders = readonly (Assertion | { prototype: unknown })[]

/** A place for TypeScript to infer `T` from an argument. It accepts nothing itself. */
export type Inferring<T, From = T> = [T] extends [never] ? From : never

/** Inferring through a mapped type works member by member, so before any predicate has a type. */
type EachOf<Seen> = { [K in keyof Seen]: Seen[K] }

/** A predicate in an array gets what the assertions before it have left of `V`. */
type InOrder<V, Seen, P, Done extends unknown[] = []> = Seen extends readonly [
  infer First,
  ...infer Rest,
]
  ? InOrder<Narrow<V, ParseAssertion<First, P>>, Rest, P, [...Done, Assertion<V>]>
  : readonly [...Done, ...Assertion<V>[]]

/** A template, because TypeScript would print a string with its quotes escaped. */
type MessageOf<Node> = Node extends { form: 'mistake'; message: infer Message extends string }
  ? `${Message}${string}`
  : never

type Verdict<Node> = [MessageOf<Node>] extends [never] ? 'valid' : 'mistake'

/** Of a union of assertions, one with a mistake is enough. */
type Worst<Node> = [MessageOf<Node>] extends [never] ? string : 'mistake'

// A mistake makes the parameter's type its message, which the argument then fails to be. These
// are lookups because TypeScript looks up a generic assertion by its constraint, where it would
// refuse it for any conditional type.

/** Only the strings among placeholders can bring a mistake, so a generic schema is left unread. */
type VerdictOn<A, P, Each> = A extends unknown
  ? Each extends string | readonly unknown[]
    ? Verdict<ParseAssertion<A, P>>
    : Verdict<ParseAssertion<A, { [K in keyof P]: unknown }>>
  : never

export type Valid<A, P, Allowed = Assertion> = {
  valid: Allowed
  mistake: A extends readonly unknown[]
    ? { [K in keyof A]: Valid<A[K], P> }
    : MessageOf<ParseAssertion<A, P>>
}[VerdictOn<A, P, P[keyof P & number] | false> & Worst<ParseAssertion<A, P>>]

type ValidSignature<Text, P> = {
  valid: string
  mistake: MessageOf<ParseSignature<Text, P>>
}[(Text extends unknown ? Verdict<ParseSignature<Text, P>> : never) &
  Worst<ParseSignature<Text, P>>]

type ValidLast<A, Allowed> = A extends string
  ? Verdict<ParseText<'lastParameter', A, []>> extends 'valid'
    ? Allowed
    : MessageOf<ParseText<'lastParameter', A, []>>
  : Valid<A, [], Allowed>

type Allowed<V, Seen, P> = Single<V> | InOrder<V, Seen, P>

/** `A` is inferred as the assertion, and `Seen` as its members if it is an array. */
export type AssertionArgument<V, A, Seen, P> =
  Inferring<A> | Inferring<Seen, EachOf<Seen>> | Valid<A, P, Allowed<V, Seen, P>>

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
}
