// `~`, `|>`, `=` and `catch`. A parser's text is read once for its output and once for its input.
import type { Textual } from '../infer/under-text.ts'
import type { Caught, Defaulted, Fits, Piped, StepOf } from '../resolve/conversions.ts'
import type { Given } from '../resolve/name.ts'
import type { AnyScope } from '../resolve/scope.ts'
import type { GiveUp, Parsed, Stop, Unexpected } from './mistakes.ts'
import type { Literal } from './parse-primary.ts'
import type { Closed } from './parse-range.ts'
import type { Conjunction, Worded } from './parse.ts'
import type { Skip, SkipAtEnd } from './space.ts'
import type { StartingWith, Tenfold, Token } from './text.ts'
import type {
  BigIntToken,
  NameStart,
  NumberStart,
  NumberToken,
  Quote,
  StringToken,
  WordToken,
} from './tokens.ts'

export type ConversionStart = StartingWith<'|>' | '=' | 'catch' | '\ncatch'>

export type OnlyParsers<At, P> = Stop<
  At,
  P,
  'misplaced-conversion',
  '',
  ' Only a parser converts: use parser() or parse().'
>

/** `Result` is what was read behind the `~` at `At`. */
export type UnderText<Result, At, P, C extends AnyScope> = C['side'] extends 'check'
  ? OnlyParsers<At, P>
  : [C['side'], Result] extends ['input' | 'text', Parsed<infer Node, infer Rest, infer Left>]
    ? Parsed<Textual<Node>, Rest, Left>
    : Result

/** The steps and fallbacks behind what was read. */
export type Conversions<Result, C extends AnyScope> = Result extends { rest: ConversionStart }
  ? WithCatch<WithDefault<Pipe<Result, C, ''>, C>, C>
  : Result

type Pipe<Result, C extends AnyScope, Turns extends string> =
  Result extends Parsed<infer Node, `|>${infer S}`, infer P>
    ? C['side'] extends 'check'
      ? OnlyParsers<`|>${S}`, P>
      : Turns extends Tenfold<'.'>
        ? GiveUp<P>
        : Step<Skip<S>, P, C> extends Parsed<infer Next, infer Rest, infer Left>
          ? Pipe<Parsed<Piped<Node, Next, C['side']>, Rest, Left>, C, `${Turns}.`>
          : never
    : Result

type Step<S, P, C extends AnyScope> = S extends `~${infer Rest}`
  ? PlainStep<Skip<Rest>, P, C['text']>
  : PlainStep<S, P, C>

/** What makes a name or a `$` part of an expression, and so no step of its own. */
type GoesOn = StartingWith<'?' | '/' | '&' | '[' | '<' | '(' | '|'>

type PlainStep<S, P, C extends AnyScope> =
  StepOf<S, P, C> extends Parsed<infer Node, infer Rest, infer Left>
    ? true extends (Rest extends `|>${string}` ? false : Rest extends GoesOn ? true : false)
      ? Worded<S, P, C, false>
      : Conjunction<Parsed<Node, Rest, Left>, C, [], ''> extends infer Result
        ? Result extends { node: { form: 'all' } }
          ? Worded<S, P, C, false>
          : Result
        : never
    : Worded<S, P, C, false>

type WithDefault<Result, C extends AnyScope> =
  Result extends Parsed<infer Node, `=${infer S}`, infer P>
    ? C['side'] extends 'check'
      ? OnlyParsers<`=${S}`, P>
      : Fallback<Skip<S>, P, C> extends Parsed<infer Value, infer Rest, infer Left>
        ? Fits<Value, Node, C['side']> extends false
          ? Stop<`=${S}`, Left, 'invalid-default'>
          : Parsed<Defaulted<Node, Value, C['side']>, Rest, Left>
        : never
    : Result

type WithCatch<Result, C extends AnyScope> =
  Result extends Parsed<infer Node, `${'' | '\n'}catch${infer S}`, infer P>
    ? IsCatch<S> extends false
      ? Result
      : C['side'] extends 'check'
        ? OnlyParsers<`catch${S}`, P>
        : Fallback<Skip<S>, P, C> extends Parsed<infer Value, infer Rest, infer Left>
          ? Parsed<Caught<Node, Value, C['side']>, Rest, Left>
          : never
    : Result

/** On a new line, `catch` may also be the key of the next field, or its start. */
type IsCatch<S extends string> =
  WordToken<`h${S}`> extends Token<'h', unknown>
    ? S extends `$${string}`
      ? false
      : Skip<S> extends StartingWith<':' | '?'>
        ? false
        : true
    : false

interface Keywords {
  true: true
  false: false
  null: null
  undefined: undefined
}

type Wanted = 'a literal, [], {} or a name'

/** Gives the type of the value in the place of a node. */
type Fallback<S, P, C extends AnyScope> = S extends `${infer Closer extends Quote}${infer Rest}`
  ? StringToken<Rest, Closer> extends false
    ? Unexpected<S, P, Wanted>
    : ValueOf<Literal<StringToken<Rest, Closer>, S, P>>
  : S extends NumberStart
    ? ValueOf<Literal<BigIntToken<S> extends false ? NumberToken<S> : BigIntToken<S>, S, P>>
    : S extends `[${infer Rest}`
      ? Closed<[], Skip<Rest>, P, ']'>
      : S extends `{${infer Rest}`
        ? Closed<Record<string, never>, Skip<Rest>, P, '}'>
        : NameStart<S> extends false
          ? Unexpected<S, P, Wanted>
          : WordToken<S> extends Token<infer Word extends keyof Keywords, infer Rest>
            ? Parsed<Keywords[Word], SkipAtEnd<Rest>, P>
            : Called<Given<S, P, C, 'fallback'>>

type ValueOf<Result> =
  Result extends Parsed<{ type: infer T }, infer Rest, infer P> ? Parsed<T, Rest, P> : never

type Called<Result> =
  Result extends Parsed<infer Value, infer Rest, infer P>
    ? Parsed<Value extends (...args: never) => infer T ? T : Value, Rest, P>
    : never
