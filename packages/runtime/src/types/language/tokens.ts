// Each token type takes text that starts with its token, and gives a `Token`. Space behind it is left.
import type { Skip } from './space.ts'
import type { Digit, MaxTurns, NotInIdentifier, Span, StartingWith, Token } from './text.ts'

type Sign = '' | '+' | '-'
export type Quote = '"' | "'"
export type NumberStart = StartingWith<`${Sign}${Digit}`>
type ExponentStart = StartingWith<`${'e' | 'E'}${Sign}${Digit}`>
export type DigitStart = StartingWith<Digit>

type WithoutLeadingZeros<S> = S extends `0${infer Rest}`
  ? Rest extends ''
    ? S
    : WithoutLeadingZeros<Rest>
  : S

type FractionOf<Digits> = Digits extends `${infer Rest}0`
  ? FractionOf<Rest>
  : Digits extends ''
    ? ''
    : `.${Digits & string}`

/** TypeScript reads a number only in the spelling that it would print. */
type ValueOf<
  Minus extends string,
  Whole,
  Fraction,
> = `${Minus}${WithoutLeadingZeros<Whole> & string}${FractionOf<Fraction>}` extends infer Text
  ? Text extends '-0'
    ? 0
    : Text extends `${infer Value extends number}`
      ? Value
      : number
  : never

type Exponent<S, Value> = S extends ExponentStart
  ? S extends `${infer _}${infer Signed}`
    ? Token<number, Span<Signed, DigitStart>['rest']>
    : never
  : Token<Value, S>

type Unsigned<S, Minus extends string> =
  Span<S, DigitStart> extends Token<infer Whole, infer Rest>
    ? Rest extends `.${infer AfterPoint extends DigitStart}`
      ? Span<AfterPoint, DigitStart> extends Token<infer Fraction, infer After>
        ? Exponent<After, ValueOf<Minus, Whole, Fraction>>
        : never
      : Exponent<Rest, ValueOf<Minus, Whole, ''>>
    : never

export type NumberToken<S> = S extends `-${infer Rest}`
  ? Unsigned<Rest, '-'>
  : Unsigned<S extends `+${infer Rest}` ? Rest : S, ''>

/** `false` for a number. */
export type BigIntToken<S, Minus extends string = ''> = [S, Minus] extends [`-${infer Rest}`, '']
  ? BigIntToken<Rest, '-'>
  : [S, Span<S, DigitStart>] extends [DigitStart, Token<infer Digits, `n${infer Rest}`>]
    ? Rest extends WordEnd
      ? `${Minus}${WithoutLeadingZeros<Digits> & string}` extends `${infer Value extends bigint}`
        ? Token<bigint extends Value ? 0n : Value, Rest>
        : Token<0n, Rest>
      : false
    : false

/** Takes the text behind the opening quote, and gives `false` if the string never ends. */
export type StringToken<
  S,
  Closer extends string,
  Value extends string = '',
  Turns extends string = '',
> = S extends `${infer Body}${Closer}${infer Rest}`
  ? Body extends `${infer Plain}\\${string}`
    ? Turns extends MaxTurns
      ? Token<string, string>
      : S extends `${string}\\${infer Escaped}${infer Rest}`
        ? StringToken<Rest, Closer, `${Value}${Plain}${Escaped}`, `${Turns}.`>
        : never
    : Token<`${Value}${Body}`, Rest>
  : false

/** The text behind the closing slash, from that behind the opening one; `false` if there is none. */
export type AfterPattern<S> = S extends `${infer Body}/${infer Rest}`
  ? Body extends `${string}\\${string}`
    ? PatternByLetter<S>
    : IsInClass<Body> extends false
      ? Rest
      : PatternByLetter<S>
  : false

type IsInClass<S, Turns extends string = ''> = S extends `${string}[${infer Inside}`
  ? [Inside, Turns] extends [`${string}]${infer Rest}`, '' | '.' | '..' | '...']
    ? IsInClass<Rest, `${Turns}.`>
    : 'maybe'
  : false

type PatternByLetter<
  S,
  Closer = '/',
  Turns extends string = '',
> = S extends `${infer First}${infer Rest}`
  ? Turns extends MaxTurns
    ? string
    : First extends Closer
      ? First extends '/'
        ? Rest
        : PatternByLetter<Rest, '/', `${Turns}.`>
      : First extends '\\'
        ? PatternByLetter<Rest extends `${infer _}${infer After}` ? After : '', Closer, `${Turns}.`>
        : PatternByLetter<Rest, First extends '[' ? ']' : Closer, `${Turns}.`>
  : false

/** Each flag at most once, and not both `u` and `v`. */
export type AreFlags<
  S,
  Left = 'd' | 'g' | 'i' | 'm' | 's' | 'u' | 'v' | 'y',
> = S extends `${infer First}${infer Rest}`
  ? First extends Left
    ? AreFlags<Rest, Exclude<Left, First extends 'u' | 'v' ? 'u' | 'v' : First>>
    : false
  : true

type WordEnd = '' | StartingWith<NotInIdentifier | '$'>

/** Whether a word starts here. It is false for `string`, as every other test of the text is. */
export type NameStart<S> = S extends WordEnd | DigitStart ? false : string extends S ? false : true

export type WordToken<
  S,
  Taken extends string = '',
  Turns extends string = '',
> = S extends `${infer First}${infer Rest}`
  ? Rest extends WordEnd
    ? Token<`${Taken}${First}`, Rest>
    : Turns extends MaxTurns
      ? Token<string, string>
      : WordToken<Rest, `${Taken}${First}`, `${Turns}.`>
  : never

export type NotIdentifier = '' | DigitStart | `${string}${NotInIdentifier}${string}`

export type Identifier<
  S,
  Taken extends string = '',
  Turns extends string = '',
> = S extends `${infer First}${infer Rest}`
  ? First extends NotInIdentifier | (Taken extends '' ? Digit : never)
    ? IdentifierOf<Taken, S>
    : Turns extends MaxTurns
      ? Token<string, string>
      : Identifier<Rest, `${Taken}${First}`, `${Turns}.`>
  : IdentifierOf<Taken, S>

type IdentifierOf<Taken, Rest> = Taken extends '' ? false : Token<Taken, Rest>

/** A key and the next token on, or `false`. One that touches its `:` or `?:` is cut off at once. */
export type FieldKey<S> = S extends `${infer Head}:${infer Rest}`
  ? Head extends `${infer Key}?`
    ? Key extends NotIdentifier
      ? KeyByLetter<S>
      : Token<Key, `?:${Rest}`>
    : Head extends NotIdentifier
      ? KeyByLetter<S>
      : Token<Head, `:${Rest}`>
  : KeyByLetter<S>

type KeyByLetter<S> =
  (
    S extends `${infer Closer extends Quote}${infer Rest}`
      ? StringToken<Rest, Closer>
      : S extends NumberStart
        ? NumberToken<S>
        : Identifier<S>
  ) extends Token<infer Key extends string | number, infer Rest>
    ? number extends Key
      ? Token<string, string>
      : Token<`${Key}`, Skip<Rest>>
    : false

/** `name:` or `name?:`, whose value is the question mark if there is one; or `false`. */
export type Label<S> = S extends `${infer Head}:${infer Rest}`
  ? Head extends `${string}${',' | ']' | '<' | '{'}${string}`
    ? false
    : Identifier<Head> extends Token<unknown, infer After>
      ? Skip<After> extends ''
        ? Token<'', Skip<Rest>>
        : Skip<After> extends `?${infer Space}`
          ? Skip<Space> extends ''
            ? Token<'?', Skip<Rest>>
            : false
          : false
      : false
  : false
