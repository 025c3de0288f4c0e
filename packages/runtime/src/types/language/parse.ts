// The twin of language/parse.ts, rule for rule. `S` is the text, with no space in front, `P` the
// placeholders that are left, and `C` the scope. `Awaits` is true where a promise's resolved value
// can be checked.
import type { Conjoined } from '../resolve/conversions.ts'
import type { Given } from '../resolve/name.ts'
import type { AnyScope } from '../resolve/scope.ts'
import type { KindNodes } from './kinds.ts'
import type { GiveUp, Parsed, Unexpected, Unsupported } from './mistakes.ts'
import type { Conversions, ConversionStart, UnderText } from './parse-conversion.ts'
import type { Literal, Primary } from './parse-primary.ts'
import type { Ranged } from './parse-range.ts'
import type { Skip, SkipAtEnd } from './space.ts'
import type { MaxTurns, StartingWith, Tenfold, Token } from './text.ts'
import type { NameStart, Quote, StringToken } from './tokens.ts'
import type { KindNode, NotNode, WholeNode } from './tree.ts'

/** Twenty levels inside the outermost. TypeScript allows 100 frames, and the user needs some. */
type TooDeep = `${Tenfold<'..'>}..${string}` | false

type Operator = StartingWith<'?' | '|' | '/' | '&' | '@' | '[' | '\n['> | ConversionStart

export type Expression<S, P, C extends AnyScope, Awaits> = S extends `${'|' | '~'}${string}`
  ? S extends `~${infer Rest}`
    ? UnderText<Conversions<Worded<Skip<Rest>, P, C['text'], Awaits>, C['text']>, S, P, C>
    : Conversions<Worded<S, P, C, Awaits>, C>
  : Continued<Negation<S, P, C['inner'], Awaits>, C, Awaits>

/** Most expressions are one operand, and take the short way. */
type Continued<First, C extends AnyScope, Awaits> = First extends { rest: Operator }
  ? Conversions<Options<First, C, Awaits, never, [], ''>, C>
  : First

/** An expression up to its first conversion. */
export type Worded<S, P, C extends AnyScope, Awaits> = Options<
  Operand<AfterBar<S> extends false ? S : AfterBar<S>, P, C, Awaits>,
  C,
  Awaits,
  never,
  [],
  ''
>

type AfterBar<S> = S extends `|${infer Rest}` ? (Rest extends `>${string}` ? false : Rest) : false

/** Up to its `[]`, which the caller reads: TypeScript would spend a frame on it at each level. */
type Operand<S, P, C extends AnyScope, Awaits> = Negation<Skip<S>, P, C['inner'], Awaits>

/** `Earlier` has the finished branches, and `Parts` what stands before `Last` in a conjunction. */
type Options<
  Last,
  C extends AnyScope,
  Awaits,
  Earlier,
  Parts extends unknown[],
  Turns extends string,
> =
  Arrays<Last, C> extends Parsed<infer Node, infer S, infer P>
    ? Turns extends MaxTurns
      ? GiveUp<P>
      : Optional<S, Node> extends Token<infer Part, infer Rest>
        ? (Rest extends `|>${string}` ? '' : Rest) extends `${'|' | '/'}${infer Next}`
          ? Options<
              Operand<Next, P, C, Awaits>,
              C,
              Awaits,
              Earlier | Joined<Parts, Part, C>,
              [],
              `${Turns}.`
            >
          : Rest extends `&${infer Next}`
            ? Options<Operand<Next, P, C, false>, C, Awaits, Earlier, [...Parts, Part], `${Turns}.`>
            : Rest extends `@${string}`
              ? Conjunction<Parsed<Earlier | Joined<Parts, Part, C>, Rest, P>, C, [], Turns>
              : Parsed<Earlier | Joined<Parts, Part, C>, Rest, P>
        : never
    : never

type Joined<Parts extends unknown[], Last, C extends AnyScope> = Parts extends []
  ? Last
  : Conjoined<[...Parts, Last], C['side']>

/** Messages, and the parts that are joined behind them. A message changes no type. */
export type Conjunction<Last, C extends AnyScope, Parts extends unknown[], Turns extends string> =
  Last extends Parsed<infer Node, infer S, infer P>
    ? Turns extends MaxTurns
      ? GiveUp<P>
      : S extends `@${infer Rest}`
        ? Conjunction<Instead<Node, Message<Skip<Rest>, P, C>>, C, Parts, `${Turns}.`>
        : S extends `&${infer Rest}`
          ? Conjunction<
              OptionalOperand<Arrays<Operand<Rest, P, C, false>, C>>,
              C,
              [...Parts, Node],
              `${Turns}.`
            >
          : Parsed<Joined<Parts, Node, C>, S, P>
    : never

type Message<S, P, C extends AnyScope> = S extends `${infer Closer extends Quote}${infer Rest}`
  ? StringToken<Rest, Closer> extends false
    ? Unexpected<S, P, 'a message in quotes'>
    : Literal<StringToken<Rest, Closer>, S, P>
  : NameStart<S> extends true
    ? Given<S, P, C, 'message'>
    : Unexpected<S, P, 'a message in quotes'>

/** The node in the place of the one that was read. */
export type Instead<Node, Result> =
  Result extends Parsed<unknown, infer Rest, infer P> ? Parsed<Node, Rest, P> : never

type OptionalOperand<Result> =
  Result extends Parsed<infer Node, infer S, infer P>
    ? Optional<S, Node> extends Token<infer Part, infer Rest>
      ? Parsed<Part, Rest, P>
      : never
    : never

type Optional<S, Node> = S extends `?${infer Rest}`
  ? Token<
      KindNodes['any'] extends Node ? WholeNode<unknown> : Node | KindNodes['null' | 'undefined'],
      SkipAtEnd<Rest>
    >
  : Token<Node, S>

type Negation<S, P, C extends AnyScope, Awaits> = C['depth'] extends TooDeep
  ? GiveUp<P>
  : S extends `!${infer Rest}`
    ? Negated<Arrays<Negation<Skip<Rest>, P, C['inner'], false>, C>>
    : Primary<S, P, C, Awaits>

type Negated<Result> =
  Result extends Parsed<infer Node, infer Rest, infer P> ? Parsed<NotNode<Node>, Rest, P> : never

/** Each `[]` behind what was read. */
type Arrays<Result, C extends AnyScope> = Result extends { rest: `${'' | '\n'}[${infer S}` }
  ? Result extends Parsed<infer Node, infer At, infer P>
    ? Skip<S> extends `]${infer Rest}`
      ? C['depth'] extends TooDeep
        ? GiveUp<P>
        : SkipAtEnd<Rest> extends infer After
          ? Arrays<Ranged<Parsed<KindNode<'array', never, Node, false>, After, P>, C>, C['inner']>
          : never
      : At extends `[${string}`
        ? Unsupported<At, P, 'Give that part a name of its own'>
        : Result
    : never
  : Result
