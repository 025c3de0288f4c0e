// All of these are public: a user's declaration file must be able to name whatever it infers.
import type { AssertionArgument, DecoratorArguments, SignatureArgument } from './arguments.ts'
import type { Placeholders, Valid } from './arguments.ts'
import type { Unwrapped, Wrapped } from './functions.ts'
import type { TellsNothing } from './guard.ts'
import type { ParseAssertion } from './parse-assertion.ts'
import type { Result, Schema } from './schema.ts'
import type { ParseSignature } from './parse-text.ts'
import type { ResultOf } from './results.ts'

export type { Assertion } from './arguments.ts'
export type { Guard } from './results.ts'
export type { Issue, Result, Schema } from './schema.ts'

/**
 * A key that is unknown until all these types are. To look a result up by it keeps TypeScript from
 * inferring through the whole parser, and keeps the result's name in generic code.
 */
type Once<A, B, P extends Placeholders> = [A, B, P[number]] extends [never, never, never]
  ? 'known'
  : 'known'

/** What is left of the type `V` once its value has passed the assertion. */
export type Narrowed<V, A, P extends Placeholders = readonly []> = (A extends unknown
  ? NoInfer<{ known: ResultOf<'narrowed', V, ParseAssertion<A, P>> }>
  : never)[Once<V, A, P>]

/**
 * The type of the values that pass an expression, a schema or any other assertion. `P` is a tuple
 * of its placeholders. The third parameter only reports mistakes: leave it out.
 */
export type Infer<
  A extends Checked,
  P extends Placeholders = readonly [],
  Checked = Valid<A, P>,
> = Narrowed<unknown, A, P>

// In these, `V` is the value, `A` the assertion, `Seen` its members and `P` the placeholders.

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

/** A guard, except where it would narrow nothing but the false branch, and that wrongly. */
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
  ): value is ResultOf<'guarded', V, ParseAssertion<A, P>>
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
) => Schema<Narrowed<unknown, A, P>>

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
) => { known: Wrapped<F, ParseSignature<Text, P>> }[Once<F, Text, P>]

export type TypesFunction = <const Definitions extends Record<string, unknown>>(
  definitions: Definitions,
  names?: object,
) => { [Name in keyof Definitions]: Schema }

type Complaint =
  boolean | undefined | void | string | { message: string; path?: (string | number)[] }

export type RuleFunction = <V = unknown>(
  explain: (value: V) => Complaint | readonly Complaint[],
) => (value: V) => boolean
