// All of these are public: a user's declaration file must be able to name whatever it infers.
import type {
  AssertionArgument,
  DecoratorArguments,
  NamesSoFar,
  PlaceholderArguments,
  Placeholders,
  PlaceholdersFor,
  SignatureArgument,
  SignaturePlaceholders,
  SoFar,
  Valid,
} from './calls/arguments.ts'
import type { Defined, DefinitionsArgument, DefinitionsFor, NamesFor } from './calls/definitions.ts'
import type { BodyFor, Typed } from './calls/functions.ts'
import type { TellsNothing } from './infer/guard.ts'
import type { Guarded, Narrowed, ParsedAs } from './infer/results.ts'
import type { OurParser } from './resolve/meanings.ts'
import type { ParseAssertion } from './resolve/assertion.ts'
import type { Result, Schema } from './schema.ts'

export type { Settings } from '../issues/settings.ts'
export type { Assertion } from './calls/arguments.ts'
export type { Defined } from './calls/definitions.ts'
export type { Typed } from './calls/functions.ts'
export type { Meant } from './infer/presumed.ts'
export type { Guard, Guarded, Narrowed, ParsedAs } from './infer/results.ts'
export type {
  Derived,
  Recursive,
  RecursiveArray,
  RecursiveCollection,
  Ref,
} from './infer/recursive.ts'
export type { Issue, Result, Schema } from './schema.ts'

/**
 * The type of the values that pass an expression, a schema or any other assertion; of a parser,
 * its output. `P` is a tuple of its names and placeholders. The third parameter only reports mistakes: leave it out.
 */
export type Infer<
  A extends Checked,
  P extends Placeholders = readonly [],
  Checked = Valid<A, P>,
> = { check: Narrowed<unknown, A, P>; parser: ParsedAs<'output', A, P> }[A extends OurParser
  ? 'parser'
  : 'check']

// In these, `V` is the value, `A` the assertion, `Seen` its members and `P` the placeholders.

export type TFunction = <
  V,
  const A,
  const Seen extends readonly unknown[],
  const P extends PlaceholdersFor<V, A, Keys, Given>,
  Keys extends PropertyKey = never,
  const Given = unknown,
>(
  value: V,
  assertion: AssertionArgument<V, A, Seen, P, NamesSoFar<Keys, Given>>,
  name?: string,
  ...placeholders: PlaceholderArguments<P, Keys, Given>
) => Narrowed<V, A, P>

/** One argument too many: TypeScript goes on to the next signature and never mentions this one. */
type TooMany<P> = P extends readonly [...infer Given] ? [...Given, never] : never

/** A guard, except where it would narrow nothing but the false branch, and that wrongly. */
export interface IsFunction {
  <
    V,
    const A,
    const Seen extends readonly unknown[],
    const P extends PlaceholdersFor<V, A, Keys, Given>,
    Keys extends PropertyKey = never,
    const Given = unknown,
  >(
    value: V,
    assertion: AssertionArgument<V, A, Seen, P, NamesSoFar<Keys, Given>>,
    ...placeholders: TellsNothing<V, ParseAssertion<A, P>> extends true
      ? PlaceholderArguments<P, Keys, Given>
      : TooMany<P>
  ): boolean
  <
    V,
    const A,
    const Seen extends readonly unknown[],
    const P extends PlaceholdersFor<V, A, Keys, Given>,
    Keys extends PropertyKey = never,
    const Given = unknown,
  >(
    value: V,
    assertion: AssertionArgument<V, A, Seen, P, NamesSoFar<Keys, Given>>,
    ...placeholders: PlaceholderArguments<P, Keys, Given>
  ): value is Guarded<V, A, P>
}

export type ValidateFunction = <
  V,
  const A,
  const Seen extends readonly unknown[],
  const P extends PlaceholdersFor<V, A, Keys, Given>,
  Keys extends PropertyKey = never,
  const Given = unknown,
>(
  value: V,
  assertion: AssertionArgument<V, A, Seen, P, NamesSoFar<Keys, Given>>,
  ...placeholders: PlaceholderArguments<P, Keys, Given>
) => Result<Narrowed<V, A, P>>

export type TypeFunction = <
  const A,
  const Seen extends readonly unknown[],
  const P extends PlaceholdersFor<unknown, A, Keys, Given>,
  Keys extends PropertyKey = never,
  const Given = unknown,
>(
  assertion: AssertionArgument<unknown, A, Seen, P, NamesSoFar<Keys, Given>>,
  ...placeholders: PlaceholderArguments<P, Keys, Given>
) => Schema<Narrowed<unknown, A, P>>

export type ParamsFunction = <const List extends unknown[]>(
  ...assertions: DecoratorArguments<List>
) => (target: unknown, context?: unknown, descriptor?: unknown) => void

export type FnTyperFunction = <
  Text extends string,
  F extends BodyFor<Text, SoFar<P, NamesSoFar<Keys, Given>>>,
  const P extends SignaturePlaceholders<Text, Keys, Given>,
  Keys extends PropertyKey = never,
  const Given = unknown,
>(
  signature: SignatureArgument<Text, P>,
  fn: F,
  ...placeholders: PlaceholderArguments<P, Keys, Given>
) => Typed<F, Text, SoFar<P, NamesSoFar<Keys, Given>>>

/** What is wrong with a value, and where in it. */
type Complaint = string | { message: string; path?: readonly (string | number)[] | undefined }

/** What a rule returns. `true`, undefined and an empty array pass. */
type Verdict = boolean | undefined | void | Complaint | readonly Verdict[]

/** What `rule` returns. It is a predicate, and stays one where a function would be a parser's step. */
export interface Rule<V = unknown> {
  (value: V): boolean
  readonly '~tersetype': object
}

/** In an array of assertions or among names, `V` comes from there. */
export type RuleFunction = <V>(explain: (value: V) => Verdict) => Rule<V>

/** What `types` returns: a schema for each of the definitions. */
export type Schemas<Definitions, Names = undefined> = {
  readonly [Name in keyof Definitions]: Schema<Defined<Definitions, Name, Names>>
}

/** `Heads` is inferred as the definitions, each up to its first predicate. */
export type TypesFunction = <
  const Definitions extends DefinitionsFor<Heads, NamesSoFar<Keys, Given>>,
  const P extends NamesFor<Heads, Keys, NamesSoFar<Keys, Given>>,
  const Heads = unknown,
  Keys extends PropertyKey = never,
  const Given = unknown,
>(
  definitions: DefinitionsArgument<Definitions, P[0], Heads>,
  ...names: PlaceholderArguments<P, Keys, Given>
) => Schemas<Definitions, P[0]>
export type * from './parser.ts'
