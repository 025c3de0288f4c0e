type Characters<S, Found = never> = S extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found

export type Digit = Characters<'0123456789'>
type Lower = Characters<'abcdefghijklmnopqrstuvwxyz'>
export type Letter = Lower | Uppercase<Lower>

/** What `\s` matches. */
export type Space = Characters<
  | ' \t\n\v\f\r\u00a0\u1680\u2028\u2029\u202f\u205f\u3000\ufeff'
  | '\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a'
>

/** Types cannot tell a Unicode letter, so any other character counts as one. */
export type NotInIdentifier = Space | Characters<'!"#%&\'()*+,-./:;<=>?@[\\]^`{|}~'>

// A count is a string of dots, which costs less than a tuple.
export type Twice<S extends string> = `${S}${S}`
export type Tenfold<S extends string> = Twice<`${S}${S}${S}${S}${S}`>

/**
 * TypeScript fails a loop at its thousandth turn. Ours give up before that, by returning `string`
 * for the rest of the text: no token matches it, so parsing ends.
 */
export type MaxTurns = Tenfold<Tenfold<'.....'>>

/** Give the result a name: TypeScript walks an unnamed union of templates again at each use. */
export type StartingWith<Start> = Start extends string ? `${Start}${string}` : never

/** The same for a text that holds one of the parts. The `false` makes it a union, which takes a name. */
export type Holding<Part extends string> = `${string}${Part}${string}` | false

/**
 * A value, and the text behind it. A tuple, or an alias without `| never`, would be lazy, and
 * TypeScript walks a lazy type again each time it is handed on.
 */
export type Token<Value, Rest> = Pair<Value, Rest> | never

interface Pair<Value, Rest> {
  value: Value
  rest: Rest
}

/** The first character, and those after it for as long as the text fits `Start`. */
export type Span<S, Start> = S extends `${infer First}${infer Rest}`
  ? Rest extends Start
    ? SpanMore<First, Rest, Start, ''>
    : Token<First, Rest>
  : never

type SpanMore<Taken extends string, S, Start, Turns extends string> = Turns extends MaxTurns
  ? Token<string, string>
  : S extends `${infer First}${infer Rest}`
    ? Rest extends Start
      ? SpanMore<`${Taken}${First}`, Rest, Start, `${Turns}.`>
      : Token<`${Taken}${First}`, Rest>
    : never

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- holes of `string` would merge
type EightCharacters = Twice<Twice<`${any}${any}`>>

/** From 8,000 characters on, parsing would hold up an editor. A union, as for `StartingWith`. */
type TooLong = `${Tenfold<Tenfold<Tenfold<EightCharacters>>>}${string}` | false

/** False for `string`, for a template with a hole in it, and for a very long text. */
export type CanParse<S extends string> =
  Record<never, never> extends Record<S, 0> ? false : S extends TooLong ? false : true
