import type { MistakeCode } from '../../language/mistakes.ts'
import type { TakesComments } from './space.ts'
import type { Suggest } from './suggest.ts'
import type { Space, Tenfold, Twice } from './text.ts'
import type { WordToken } from './tokens.ts'
import type { Mistake, UnknownNode } from './tree.ts'

/** A mistake whose source and offset are still to be filled in. `At` is the text from there on. */
export interface Stopped<At, Reason, Detail, Hint> {
  form: 'stopped'
  at: At
  code: Reason
  detail: Detail
  hint: Hint
}

/** A hint that suggests a word. It is dear, so it is worked out only if the mistake is reported. */
export interface Guess<Word, Given, AmongBuiltIns> {
  word: Word
  given: Given
  builtIns: AmongBuiltIns
}

type Worded<Hint> =
  Hint extends Guess<infer Word extends string, infer Given, infer AmongBuiltIns>
    ? Suggest<Word, Given, AmongBuiltIns>
    : Hint

type Failure = { form: 'stopped' | 'mistake' }

/**
 * What every rule gives: its node, the text that is left, and the placeholders that are left.
 * Types cannot throw. After a mistake the text is `string`, which no token matches, so each open
 * rule stops in turn; the first mistake stays where the placeholders were.
 */
export type Parsed<Node, Rest, Placeholders> = Outcome<Node, Rest, Placeholders> | never

interface Outcome<Node, Rest, Placeholders> {
  node: Node
  rest: Rest
  placeholders: Placeholders
}

export type Stop<At, P, Reason extends MistakeCode, Detail = '', Hint = ''> = Parsed<
  UnknownNode,
  string,
  P extends Failure ? P : Stopped<At, Reason, Detail, Hint>
>

/** For an expression that is too much for the type system. It is no mistake. */
export type GiveUp<P> = Stop<string, P, 'length-limit'>

/** What TypeScript has and we do not. */
export type Unsupported<At, P, Remedy extends string> = Stop<
  At,
  P,
  'unsupported-syntax',
  '',
  ` ${Remedy}.`
>

export type Unexpected<At, P, Wanted extends string> = At extends `${infer Next}${infer Rest}`
  ? Next extends '\n'
    ? Unexpected<Rest, P, Wanted>
    : Stop<At, P, 'unexpected-character', ` ${Show<Next>}`, ` Expected ${Wanted}.`>
  : Stop<At, P, 'unexpected-end', '', ` Expected ${Wanted}.`>

/** The node if the text ends here, else the mistake. */
export type End<Source, Node, Rest, P> = Rest extends ''
  ? Node
  : Unexpected<Rest, P, 'the end'>['placeholders'] extends infer First
    ? First extends Stopped<
        infer At extends string,
        infer Reason extends MistakeCode,
        infer Detail,
        infer Hint
      >
      ? string extends At
        ? UnknownNode
        : MistakeIn<Source, At, Reason, Detail, Worded<Hint>>
      : First
    : never

type Title<Reason> = Reason extends `${infer First}-${infer Second}`
  ? `${Capitalize<First>} ${Second}`
  : never

export type MistakeIn<
  Source,
  At extends string,
  Reason extends MistakeCode,
  Detail,
  Hint,
> = Source extends `${infer Before}${At extends `${infer Own}${TakesComments}` ? Own : At}`
  ? Mistake<`${Title<Reason>}${Detail & string} in "${OneLine<Source>}" at offset ${Length<Before>}.${Hint & string}`>
  : never

/** The place of the first of these references, which has all the others behind it. */
export type First<Refs> = Earliest<Refs[keyof Refs & 'at'], Refs[keyof Refs & 'at']> & string

type Earliest<At, All> = At extends string
  ? [Extract<All, `${string}${At}`>] extends [At]
    ? At
    : never
  : never

export type Circular<Source, Refs> = MistakeIn<
  Source,
  First<Refs>,
  'circular-definition',
  ` ${Show<WordToken<First<Refs>>['value']>}`,
  ` It must enter the value first, as in "a<${WordToken<First<Refs>>['value']}>".`
>

/** The text up to the limit, with each character in `Swaps` replaced. */
type Cut<
  S,
  Limit,
  Swaps,
  Done extends string = '',
  Turns extends string = '',
> = S extends `${infer First}${infer Rest}`
  ? Turns extends Limit
    ? `${Done}...`
    : Cut<
        Rest,
        Limit,
        Swaps,
        `${Done}${First extends keyof Swaps ? Swaps[First] & string : First}`,
        `${Turns}.`
      >
  : Done

type OneLine<S> = Cut<S, Tenfold<Tenfold<'..'>>, Record<Space, ' '>>

type Escapes = { '"': '\\"'; '\\': '\\\\'; '\n': '\\n'; '\r': '\\r'; '\t': '\\t' }

export type Show<S> = `"${Cut<S, Twice<Tenfold<'..'>>, Escapes>}"`

type AfterFive<S> = S extends `${infer _A}${infer _B}${infer _C}${infer _D}${infer _E}${infer Rest}`
  ? Rest
  : false

type Units<S, Count extends 0[] = []> = S extends `${infer _}${infer Rest}`
  ? Units<Rest, [...Count, 0]>
  : Count['length']

/** In decimal digits, counted ten characters a turn. */
type Length<S, Tens extends 0[] = []> =
  AfterFive<AfterFive<S>> extends infer Rest extends string
    ? Length<Rest, [...Tens, 0]>
    : `${Tens extends [] ? '' : Tens['length']}${Units<S>}`
