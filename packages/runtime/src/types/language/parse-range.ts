import type { Given } from '../resolve/name.ts'
import type { AnyScope } from '../resolve/scope.ts'
import type { IsUnion } from '../unions.ts'
import type { HasRange } from './kinds.ts'
import type { Parsed, Stop, Unexpected } from './mistakes.ts'
import type { Skip, SkipAtEnd, SkipAtStart } from './space.ts'
import type { NameStart, NumberStart, NumberToken } from './tokens.ts'
import type { KindNode } from './tree.ts'

export type Closed<Node, S, P, Bracket extends string> = S extends `${Bracket}${infer Rest}`
  ? Parsed<Node, SkipAtEnd<Rest>, P>
  : Unexpected<S, P, `"${Bracket}"`>

/** A number or a name, if one is next; its node is `false` if not. No type tells a range's ends. */
type Limit<S, P, C extends AnyScope> = S extends NumberStart
  ? Parsed<true, Skip<NumberToken<S>['rest']>, P>
  : NameStart<S> extends true
    ? Given<S, P, C, 'bound'> extends Parsed<unknown, infer Rest, infer Left>
      ? Parsed<true, Skip<Rest>, Left>
      : never
    : Parsed<false, S, P>

type Bound<
  Node,
  S,
  P,
  C extends AnyScope,
  IsFirst,
> = S extends `${infer _ extends '<' | '>'}${infer Rest}`
  ? Limit<Skip<Rest extends `=${infer Included}` ? Included : Rest>, P, C> extends Parsed<
      infer Found,
      infer After,
      infer Left
    >
    ? Found extends true
      ? [IsFirst, After] extends [true, `,${infer Second}`]
        ? Bound<Node, SkipAtStart<Second>, Left, C, false>
        : Closed<Node, After, Left, ')'>
      : Unexpected<After, Left, 'a number'>
    : never
  : Unexpected<S, P, 'a range'>

/** Takes what was read behind the `(`. */
type Range<Node, First, C extends AnyScope> =
  First extends Parsed<infer Found, infer S, infer P>
    ? S extends `..${infer Rest}`
      ? Limit<Skip<Rest>, P, C> extends Parsed<unknown, infer After, infer Left>
        ? Closed<Node, After, Left, ')'>
        : never
      : Found extends true
        ? Closed<Node, S, P, ')'>
        : Bound<Node, S, P, C, true>
    : never

/** A range behind what was read. A mistake calls that by `Word`, or else by its kind. */
export type Ranged<Result, C extends AnyScope, Word extends string = never> =
  Result extends Parsed<infer Node, `(${infer S}`, infer P>
    ? [Node, IsUnion<Node>] extends [
        KindNode<infer Name extends HasRange, infer Key, infer Member, boolean>,
        false,
      ]
      ? Range<KindNode<Name, Key, Member, true>, Limit<SkipAtStart<S>, P, C>, C>
      : Stop<
          `(${S}`,
          P,
          'unexpected-range',
          ` on ${[Word] extends [never] ? Node[keyof Node & 'name'] & string : Word}`
        >
    : Result
