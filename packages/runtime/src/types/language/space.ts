// What lies between tokens.
import type { MaxTurns, Space, StartingWith } from './text.ts'

/** Ends a text in which comments count. It is space, so nothing else has to know of it. */
export type TakesComments = '\n\u2029\u3000'

type Spaced = StartingWith<Space>
type Gap = Spaced | `//${string}` | `/*${string}`

/** The text from the next token on. */
export type Skip<S> = S extends Gap
  ? S extends ` ${infer Rest}`
    ? SkipMore<Rest, true>
    : SkipMore<S, false>
  : S

/** At the start, and behind a separator or an opening bracket, `//` needs no space around it. */
export type SkipAtStart<S> = S extends Gap ? SkipMore<S, true> : S

type SkipMore<S, IsApart, Turns extends string = ''> = S extends Gap
  ? Turns extends MaxTurns
    ? string
    : S extends `  ${infer Rest}`
      ? SkipMore<Rest, true, `${Turns}.`>
      : S extends Spaced
        ? SkipMore<S extends `${infer _}${infer Rest}` ? Rest : never, true, `${Turns}.`>
        : AfterComment<S, IsApart> extends infer Rest extends string
          ? SkipMore<Rest, false, `${Turns}.`>
          : S
  : S

type AfterComment<S, IsApart> = S extends `${string}${TakesComments}`
  ? S extends `/*${string}*/${infer Rest}`
    ? Rest
    : S extends `//${infer Body}`
      ? true extends IsApart | (Body extends Spaced ? true : false)
        ? AfterLine<Body>
        : false
      : false
  : false

type AfterLine<S> = S extends `${infer Line}\n${infer Rest}`
  ? Line extends `${string}\r${infer More}`
    ? ` ${More}\n${Rest}`
    : `\n${Rest}`
  : never

/** What goes on with an expression, or closes it, on whichever line it stands. */
type Sequel =
  '' | StartingWith<'|' | '/' | '&' | '?' | '@' | '=' | ',' | ';' | ':' | '->' | Bracket>

type Bracket = '<' | '>' | '(' | ')' | ']' | '}' | '[]'

/** Like `Skip`, behind an operand. A line break can end a field there, and then one is left. */
export type SkipAtEnd<S> = S extends Gap ? WithLineBreak<S, Skip<S>> : S

type WithLineBreak<S, Rest> = Rest extends Sequel
  ? Rest
  : S extends `${infer Between}${Rest & string}`
    ? Between extends `${string}${'\n' | '\r'}${string}`
      ? string extends Rest
        ? Rest
        : `\n${Rest & string}`
      : Rest
    : Rest
