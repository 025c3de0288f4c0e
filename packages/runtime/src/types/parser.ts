// The public types of parsers. Mistakes are looked for on the input's side, where a default can be
// tried; predicates and steps get their types from the output's.
import type {
  Assertion,
  AssertionArgument,
  NamesSoFar,
  PlaceholderArguments,
  Placeholders,
  PlaceholdersFor,
  Valid,
} from './calls/arguments.ts'
import type { Defined, DefinitionsArgument, DefinitionsFor, NamesFor } from './calls/definitions.ts'
import type { ParsedAs } from './infer/results.ts'
import type { Result, StandardProps } from './schema.ts'

/** A reusable parser, made by `parser()`. Its methods work detached. */
export interface Parser<Output = unknown, Input = unknown> {
  /** A number in place of the name is ignored, so that this can be a callback of `map`. */
  readonly parse: (value: unknown, name?: string | number) => Output
  readonly validate: (value: unknown) => Result<Output>
  readonly '~standard': StandardProps<Output, Input>
}

/**
 * The type of the values that a parser takes, or the parser for any other assertion. The third
 * parameter only reports mistakes: leave it out.
 */
export type InferInput<
  A extends Allowed,
  P extends Placeholders = readonly [],
  Allowed = Valid<A, P, Assertion, 'input'>,
> = ParsedAs<'input', A, P>

export type ParserFunction = <
  const A,
  const Seen extends readonly unknown[],
  const P extends PlaceholdersFor<unknown, A, Keys, Given, 'output'>,
  Keys extends PropertyKey = never,
  const Given = unknown,
>(
  assertion: AssertionArgument<unknown, A, Seen, P, NamesSoFar<Keys, Given>, 'output', 'input'>,
  ...placeholders: PlaceholderArguments<P, Keys, Given>
) => Parser<ParsedAs<'output', A, P>, ParsedAs<'input', A, P>>

export type ParseFunction = <
  const A,
  const Seen extends readonly unknown[],
  const P extends PlaceholdersFor<unknown, A, Keys, Given, 'output'>,
  Keys extends PropertyKey = never,
  const Given = unknown,
>(
  value: unknown,
  assertion: AssertionArgument<unknown, A, Seen, P, NamesSoFar<Keys, Given>, 'output', 'input'>,
  ...placeholders: PlaceholderArguments<P, Keys, Given>
) => ParsedAs<'output', A, P>

/** What `parsers` returns: a parser for each of the definitions. */
export type Parsers<Definitions, Names = undefined> = {
  readonly [Name in keyof Definitions]: Parser<
    Defined<Definitions, Name, Names, 'output'>,
    Defined<Definitions, Name, Names, 'input'>
  >
}

export type ParsersFunction = <
  const Definitions extends DefinitionsFor<Heads, NamesSoFar<Keys, Given>, 'output'>,
  const P extends NamesFor<Heads, Keys, NamesSoFar<Keys, Given>, 'output'>,
  const Heads = unknown,
  Keys extends PropertyKey = never,
  const Given = unknown,
>(
  definitions: DefinitionsArgument<Definitions, P[0], Heads, 'input'>,
  ...names: PlaceholderArguments<P, Keys, Given>
) => Parsers<Definitions, P[0]>
