// The operands of an expression.
import type { Embedded, Placeholder } from '../resolve/assertion.ts'
import type { Instance, ResolveName, Suffix } from '../resolve/name.ts'
import type { AnyScope } from '../resolve/scope.ts'
import type { KindNodes } from './kinds.ts'
import type { GiveUp, Parsed, Show, Stop, Unexpected, Unsupported } from './mistakes.ts'
import type { Members } from './parse-members.ts'
import type { Closed, Ranged } from './parse-range.ts'
import type { Shape } from './parse-shape.ts'
import type { Tuple } from './parse-tuple.ts'
import type { Expression } from './parse.ts'
import type { Skip, SkipAtEnd, SkipAtStart } from './space.ts'
import type { Letter, Span, StartingWith, Token } from './text.ts'
import type {
  AfterPattern,
  AreFlags,
  BigIntToken,
  DigitStart,
  Label,
  NameStart,
  NumberStart,
  NumberToken,
  StringToken,
  WordToken,
} from './tokens.ts'
import type { DefaultMark, PartNode, WholeNode } from './tree.ts'

type LetterStart = StartingWith<Letter>

export type Primary<S, P, C extends AnyScope, Awaits> = S extends LetterStart
  ? Named<WordToken<S>, S, P, C, Awaits>
  : S extends `{${infer Rest}`
    ? Shape<Rest, P, C, false>
    : S extends `"${infer Rest}`
      ? Literal<StringToken<Rest, '"'>, S, P>
      : S extends NumberStart
        ? Literal<BigIntToken<S> extends false ? NumberToken<S> : BigIntToken<S>, S, P>
        : S extends `/${infer Rest}`
          ? Pattern<AfterPattern<Rest>, S, P>
          : S extends `[${infer Rest}`
            ? Tuple<SkipAtStart<Rest>, P, C, []>
            : RarePrimary<S, P, C, Awaits>

type RarePrimary<S, P, C extends AnyScope, Awaits> = S extends `'${infer Rest}`
  ? Literal<StringToken<Rest, "'">, S, P>
  : S extends `(${infer Rest}`
    ? IsFunctionType<S> extends true
      ? Unsupported<S, P, 'Write "f" for a function'>
      : Group<SkipAtStart<Rest>, P, C, Awaits>
    : S extends `*${infer Rest}`
      ? Parsed<KindNodes['any'], SkipAtEnd<Rest>, P>
      : S extends `$${string}`
        ? Embedded<Placeholder<S, P>, C, Awaits>
        : NameStart<S> extends true
          ? Named<WordToken<S>, S, P, C, Awaits>
          : S extends `\`${string}`
            ? Unsupported<S, P, 'Write a pattern, such as /^id-\\d+$/'>
            : Unexpected<S, P, 'a type'>

type IsFunctionType<S> = S extends `(${infer Rest}`
  ? Skip<Rest> extends `)${infer After}`
    ? Skip<After> extends `=>${string}`
      ? true
      : false
    : Skip<Rest> extends `...${string}`
      ? true
      : Label<Skip<Rest>> extends false
        ? false
        : true
  : false

type Named<Found, At, P, C extends AnyScope, Awaits> =
  Found extends Token<infer Word extends C['kinds'], infer Rest>
    ? SkipAtEnd<Rest> extends Suffix
      ? Ranged<Members<KindNodes[Word], SkipAtEnd<Rest>, P, C, Awaits>, C>
      : Parsed<KindNodes[Word], SkipAtEnd<Rest>, P>
    : Found extends Token<infer Word extends string, infer Rest>
      ? string extends Word
        ? GiveUp<P>
        : IsKeyword<Word, Rest, Skip<Rest>> extends true
          ? Keyword<Word, At, Rest, P, C, Awaits>
          : ResolveName<Word, At, SkipAtEnd<Rest>, P, C, Awaits>
      : never

/** TypeScript's keywords are ours only where no name could stand. `Next` is `S` with no space. */
type IsKeyword<Word, S, Next> = Word extends 'true' | 'false' | 'exact' | 'instanceof'
  ? true
  : Word extends 'readonly'
    ? Next extends `[${string}`
      ? true
      : S extends Next
        ? false
        : Next extends StartingWith<'$' | '"' | "'" | '{' | '(' | '*'> | DigitStart
          ? true
          : NameStart<Next>
    : Word extends 'keyof' | 'typeof'
      ? Next extends DigitStart
        ? true
        : NameStart<Next>
      : Word extends 'new'
        ? IsFunctionType<Next>
        : false

type Keyword<
  Word,
  At,
  S,
  P,
  C extends AnyScope,
  Awaits,
> = Word extends `${infer Value extends boolean}`
  ? Parsed<WholeNode<Value>, SkipAtEnd<S>, P>
  : Word extends 'exact'
    ? Skip<S> extends `{${infer Rest}`
      ? Shape<Rest, P, C, true>
      : Unexpected<Skip<S>, P, '"{"'>
    : Word extends 'instanceof'
      ? Instance<Skip<S>, P, C>
      : Word extends 'readonly'
        ? Primary<Skip<S>, P, C, Awaits>
        : Unsupported<
            At,
            P,
            Word extends 'new' ? 'Write "f" for a function' : 'Write the keys or the type out'
          >

export type Literal<Found, At, P> =
  Found extends Token<infer Value, infer Rest>
    ? Parsed<number extends Value ? PartNode<number> : WholeNode<Value>, SkipAtEnd<Rest>, P>
    : Stop<At, P, 'unexpected-end', ' of string'>

/** Of all that can be wrong inside a pattern, this finds what makes it a comment. */
type Pattern<S, At, P> = S extends false
  ? Stop<At, P, 'unexpected-end', ' of pattern'>
  : (S extends LetterStart ? Span<S, LetterStart> : Token<'', S>) extends Token<
        infer Flags,
        infer Rest
      >
    ? AreFlags<Flags> extends true
      ? At extends `/*${string}`
        ? Stop<At, P, 'invalid-pattern', '', ' Nothing to repeat.'>
        : Parsed<PartNode<string>, SkipAtEnd<Rest>, P>
      : Stop<At, P, 'invalid-pattern', '', ` Invalid flags ${Show<Flags>}.`>
    : never

type Group<S, P, C extends AnyScope, Awaits> =
  Expression<S, P, C, Awaits> extends Parsed<infer Node, infer Rest, infer Left>
    ? Closed<Exclude<Node, DefaultMark>, Rest, Left, ')'>
    : never
