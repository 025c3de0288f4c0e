// Tuples, and lists of parameters.
import type { RestOf } from '../resolve/derivation.ts'
import type { AnyScope } from '../resolve/scope.ts'
import type { KindNodes } from './kinds.ts'
import type { GiveUp, Parsed } from './mistakes.ts'
import type { Closed } from './parse-range.ts'
import type { Expression } from './parse.ts'
import type { Skip, SkipAtEnd, SkipAtStart } from './space.ts'
import type { MaxTurns, Token } from './text.ts'
import type { Label } from './tokens.ts'
import type { TupleNode } from './tree.ts'

/** From behind the opening bracket, or a comma. */
export type Tuple<
  S,
  P,
  C extends AnyScope,
  Done extends unknown[],
  Turns extends string = '',
> = S extends `]${infer Rest}`
  ? Parsed<TupleNode<Done, never>, SkipAtEnd<Rest>, P>
  : S extends `...${infer Rest}`
    ? Ended<Done, RestOf<Expression<Unlabelled<Skip<Rest>>, P, C, false>, S>>
    : Expression<Unlabelled<S>, P, C, false> extends Parsed<infer Member, infer Rest, infer Left>
      ? Rest extends `${'' | '\n'}...${infer After}`
        ? Ended<Done, Parsed<Member, Skip<After>, Left>>
        : Turns extends MaxTurns
          ? GiveUp<Left>
          : Rest extends `,${infer Next}`
            ? Tuple<SkipAtStart<Next>, Left, C, [...Done, Member | Absent<S>], `${Turns}.`>
            : Closed<TupleNode<[...Done, Member | Absent<S>], never>, Rest, Left, ']'>
      : never

type Unlabelled<S> = Label<S> extends Token<unknown, infer Rest> ? Rest : S

type Absent<S> = Label<S> extends Token<'?', unknown> ? KindNodes['undefined'] : never

/** Only a comma may follow the rest. */
type Ended<Members, Result> =
  Result extends Parsed<infer Rest, infer S, infer P>
    ? Closed<TupleNode<Members, Rest>, S extends `,${infer After}` ? SkipAtStart<After> : S, P, ']'>
    : never

export type List<S, P, C extends AnyScope, Done extends unknown[] = [], Turns extends string = ''> =
  Expression<S, P, C, false> extends Parsed<infer Member, infer Rest, infer Left>
    ? Rest extends `${'' | '\n'}...${infer After}`
      ? Parsed<TupleNode<Done, Member>, Skip<After>, Left>
      : Turns extends MaxTurns
        ? GiveUp<Left>
        : Rest extends `,${infer Next}`
          ? List<SkipAtStart<Next>, Left, C, [...Done, Member], `${Turns}.`>
          : Parsed<TupleNode<[...Done, Member], never>, Rest, Left>
    : never
