// All of these are public: a user's declaration file must be able to name whatever it infers.
import type { AssertionArgument, DecoratorArguments, SignatureArgument } from './arguments.ts'
import type { Placeholders, Valid } from './arguments.ts'
import type { Unwrapped, Wrapped } from './functions.ts'
import type { Guarded, TellsNothing } from './guard.ts'
import type { Bounded, Narrow } from './narrow.ts'
import type { ParseAssertion } from './parse-assertion.ts'
import type { Result, Schema } from './schema.ts'
import type { ParseSignature } from './signature.ts'
import type { TypeOf } from './type-of.ts'

export type { Assertion } from './arguments.ts'
export type { Guard } from './guard.ts'
export type { Issue, Result, Schema } from './schema.ts'

/**
 * A key that is unknown until both types are. To look a result up by it keeps TypeScript from
 * inferring through the whole parser, from the place where the result is used.
 */
type Once<A, B> = [A, B] extends [never, never] ? 'known' : 'known'

/**
 * The type of the values that pass an expression, a schema or any other assertion. `P` is a tuple
 * of its placeholders. The third parameter only reports mistakes: leave it out.
 */
export type Infer<A extends Checked, P extends Placeholders = [], Checked = Valid<A, P>> = {
  known: TypeOf<ParseAssertion<A, P>>
}[Once<A, P>]

/** What is left of the type `V` once its value has passed the assertion. */
export type Narrowed<V, A, P = []> = {
  known: Bounded<Narrow<V, ParseAssertion<A, P>>, V, TypeOf<ParseAssertion<A, P>>>
}[Once<V, A>]

export type TFunction = <
  V,
  const A,
  const Seen extends readonly unknown[],
  const P extends Placeholders,
>(
  value: V,
  assertion: AssertionArgument<V, A, Seen, P>,
  name?: string,
  ...placeholders: P
) => Narrowed<V, A, P>

/** One argument too many: TypeScript goes on to the next signature and never mentions this one. */
type TooMany<P> = P extends readonly [...infer Given] ? [...Given, never] : never

export interface IsFunction {
  <V, const A, const Seen extends readonly unknown[], const P extends Placeholders>(
    value: V,
    assertion: AssertionArgument<V, A, Seen, P>,
    ...placeholders: TellsNothing<V, ParseAssertion<A, P>> extends true ? P : TooMany<P>
  ): boolean
  <V, const A, const Seen extends readonly unknown[], const P extends Placeholders>(
    value: V,
    assertion: AssertionArgument<V, A, Seen, P>,
    ...placeholders: P
  ): value is Bounded<Guarded<V, ParseAssertion<A, P>>, V, TypeOf<ParseAssertion<A, P>>>
}

export type ValidateFunction = <
  V,
  const A,
  const Seen extends readonly unknown[],
  const P extends Placeholders,
>(
  value: V,
  assertion: AssertionArgument<V, A, Seen, P>,
  ...placeholders: P
) => Result<Narrowed<V, A, P>>

export type TypeFunction = <
  const A,
  const Seen extends readonly unknown[],
  const P extends Placeholders,
>(
  assertion: AssertionArgument<unknown, A, Seen, P>,
  ...placeholders: P
) => Schema<Infer<A, P, unknown>>

export type ParamsFunction = <const List extends unknown[]>(
  ...assertions: DecoratorArguments<List>
) => (target: unknown, context?: unknown, descriptor?: unknown) => void

export type FnTyperFunction = <
  Text extends string,
  F extends Unwrapped<ParseSignature<Text, P>>,
  const P extends Placeholders,
>(
  signature: SignatureArgument<Text, P>,
  fn: F,
  ...placeholders: P
) => { known: Wrapped<F, ParseSignature<Text, P>> }[Once<F, Text>]
