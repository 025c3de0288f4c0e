// The twin of ../parse.ts, rule for rule. `S` is the text, with no space in front, and `P` the
// placeholders that are left. `Depth` has a dot for each open level. `Awaits` is true where a
// promise's resolved value can be checked.
import type { KindNodes, Spelling } from './kinds.ts'
import type { GiveUp, Parsed, Show, Stop, Unexpected } from './mistakes.ts'
import type { Embedded, Instance, Placeholder } from './parse-assertion.ts'
import type { Members } from './parse-members.ts'
import type { Closed, Ranged } from './parse-range.ts'
import type { Shape, Tuple } from './parse-structures.ts'
import type { Suggest } from './suggest.ts'
import type {
  Letter,
  MaxTurns,
  Skip,
  Span,
  StartingWith,
  Tenfold,
  Token,
  WordCharacter,
} from './text.ts'
import type { AfterPattern, AreFlags, NumberStart, NumberToken, StringToken } from './tokens.ts'

import type { NotNode, PartNode, WholeNode } from './tree.ts'

/** Twenty levels inside the outermost. TypeScript allows 100 frames, and the user needs some. */
type TooDeep = `${Tenfold<'..'>}..`

type LetterStart = StartingWith<Letter>
type WordStart = StartingWith<Letter | '_'>
type InWord = StartingWith<WordCharacter>
type Suffix = StartingWith<'<' | '('>
type Operator = StartingWith<'?' | '|' | '/'>

export type Expression<S, P, Depth extends string, Awaits> = Options<
  Negation<S, P, `${Depth}.`, Awaits>,
  Depth,
  Awaits
>

type Options<First, Depth extends string, Awaits> =
  First extends Parsed<unknown, Operator, unknown>
    ? MoreOptions<First, Depth, Awaits, never, ''>
    : First

type MoreOptions<Last, Depth extends string, Awaits, Earlier, Turns extends string> =
  Last extends Parsed<infer Node, infer S, infer P>
    ? Optional<S, Earlier | Node> extends Token<infer All, infer Rest>
      ? Turns extends MaxTurns
        ? GiveUp<P>
        : Rest extends `${infer _ extends '|' | '/'}${infer Next}`
          ? MoreOptions<
              Negation<Skip<Next>, P, `${Depth}.`, Awaits>,
              Depth,
              Awaits,
              All,
              `${Turns}.`
            >
          : Parsed<All, Rest, P>
      : never
    : never

type Optional<S, Node> = S extends `?${infer Rest}`
  ? Token<
      KindNodes['any'] extends Node ? WholeNode<unknown> : Node | KindNodes['null' | 'undefined'],
      Skip<Rest>
    >
  : Token<Node, S>

type Negation<S, P, Depth extends string, Awaits> = Depth extends TooDeep
  ? GiveUp<P>
  : S extends `!${infer Rest}`
    ? Negated<Negation<Skip<Rest>, P, `${Depth}.`, false>>
    : Primary<S, P, Depth, Awaits>

type Negated<Operand> =
  Operand extends Parsed<infer Node, infer Rest, infer P> ? Parsed<NotNode<Node>, Rest, P> : never

type Primary<S, P, Depth extends string, Awaits> = S extends WordStart
  ? Word<Span<S, InWord>, S, P, Depth, Awaits>
  : S extends `{${infer Rest}`
    ? Shape<Rest, P, Depth, false, []>
    : S extends `"${infer Rest}`
      ? Literal<StringToken<Rest, '"'>, S, P>
      : S extends NumberStart
        ? Literal<NumberToken<S>, S, P>
        : S extends `/${infer Rest}`
          ? Pattern<AfterPattern<Rest>, S, P>
          : S extends `[${infer Rest}`
            ? Tuple<Skip<Rest>, P, Depth>
            : RarePrimary<S, P, Depth, Awaits>

type RarePrimary<S, P, Depth extends string, Awaits> = S extends `'${infer Rest}`
  ? Literal<StringToken<Rest, "'">, S, P>
  : S extends `(${infer Rest}`
    ? Group<Skip<Rest>, P, Depth, Awaits>
    : S extends `*${infer Rest}`
      ? Parsed<KindNodes['any'], Skip<Rest>, P>
      : S extends `$${string}`
        ? Embedded<Placeholder<S, P>, Depth, Awaits>
        : Unexpected<S, P, 'a type'>

type Word<Found, At, P, Depth extends string, Awaits> =
  Found extends Token<infer Text extends Spelling, infer Rest>
    ? Skip<Rest> extends Suffix
      ? Ranged<Members<KindNodes[Text], Skip<Rest>, P, Depth, Awaits>>
      : Parsed<KindNodes[Text], Skip<Rest>, P>
    : Found extends Token<infer Text extends string, infer Rest>
      ? Keyword<Text, At, Skip<Rest>, P, Depth>
      : never

type Keyword<Text extends string, At, S, P, Depth extends string> = string extends Text
  ? GiveUp<P>
  : Text extends `${infer Value extends boolean}`
    ? Parsed<WholeNode<Value>, S, P>
    : Text extends 'exact'
      ? S extends `{${infer Rest}`
        ? Shape<Rest, P, Depth, true, []>
        : Unexpected<S, P, '"{"'>
      : Text extends 'instanceof'
        ? Instance<Placeholder<S, P>>
        : Stop<At, P, 'unknown-type', ` ${Show<Text>}`, Suggest<Text>>

type Literal<Found, At, P> =
  Found extends Token<infer Value, infer Rest>
    ? Parsed<number extends Value ? PartNode<number> : WholeNode<Value>, Rest, P>
    : Stop<At, P, 'unexpected-end', ' of string'>

type Pattern<S, At, P> = S extends false
  ? Stop<At, P, 'unexpected-end', ' of pattern'>
  : (S extends LetterStart ? Span<S, LetterStart> : Token<'', S>) extends Token<
        infer Flags,
        infer Rest
      >
    ? AreFlags<Flags> extends true
      ? Parsed<PartNode<string>, Skip<Rest>, P>
      : Stop<At, P, 'invalid-pattern', '', ` Invalid flags ${Show<Flags>}.`>
    : never

type Group<S, P, Depth extends string, Awaits> =
  Expression<S, P, Depth, Awaits> extends Parsed<infer Node, infer Rest, infer Left>
    ? Closed<Node, Rest, Left, ')'>
    : never
