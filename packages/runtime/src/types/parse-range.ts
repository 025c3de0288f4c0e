import type { HasRange } from './kinds.ts'
import type { Parsed, Stop, Unexpected } from './mistakes.ts'
import type { Skip } from './text.ts'
import type { NumberStart, NumberToken } from './tokens.ts'
import type { KindNode } from './tree.ts'

export type Closed<Node, S, P, Bracket extends string> = S extends `${Bracket}${infer Rest}`
  ? Parsed<Node, Skip<Rest>, P>
  : Unexpected<S, P, `"${Bracket}"`>

type AfterNumber<S> = S extends NumberStart ? NumberToken<S>['rest'] : S

type Bound<Node, S, P, IsFirst> = S extends `${infer _ extends '<' | '>'}${infer Rest}`
  ? Skip<Rest extends `=${infer Included}` ? Included : Rest> extends infer Limit
    ? Limit extends NumberStart
      ? [IsFirst, AfterNumber<Limit>] extends [true, `,${infer Second}`]
        ? Bound<Node, Skip<Second>, P, false>
        : Closed<Node, AfterNumber<Limit>, P, ')'>
      : Unexpected<Limit, P, 'a number'>
    : never
  : Unexpected<S, P, 'a range'>

/** Takes the text behind the `(`. No type tells a range, so its ends are read and dropped. */
type Range<Node, S, P> =
  AfterNumber<S> extends `..${infer Rest}`
    ? Closed<Node, AfterNumber<Skip<Rest>>, P, ')'>
    : S extends NumberStart
      ? Closed<Node, AfterNumber<S>, P, ')'>
      : Bound<Node, S, P, true>

export type Ranged<Kind> =
  Kind extends Parsed<
    KindNode<infer Name extends string, infer Key, infer Member, boolean>,
    `(${infer S}`,
    infer P
  >
    ? Name extends HasRange
      ? Range<KindNode<Name, Key, Member, true>, Skip<S>, P>
      : Stop<`(${S}`, P, 'unexpected-range', ` on ${Name}`>
    : Kind
