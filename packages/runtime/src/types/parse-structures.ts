import type { KindNodes } from './kinds.ts'
import type { GiveUp, Parsed, Show, Stop, Unexpected } from './mistakes.ts'
import type { Closed } from './parse-range.ts'
import type { Expression } from './parse.ts'
import type { MaxTurns, Skip, Token } from './text.ts'
import type { FieldKey, NotIdentifier } from './tokens.ts'
import type { Field, ShapeNode, TupleNode } from './tree.ts'

/** Each field can take three of a loop's thousand turns. */
type MaxFields = 300

/**
 * `S` may start with space. Most fields are whole up to the next comma. Their halves are parsed
 * apart from the rest of the text, so that TypeScript remembers each for every field like it.
 */
export type Shape<
  S,
  P,
  Depth extends string,
  Exact,
  Fields extends unknown[],
> = Fields['length'] extends MaxFields
  ? GiveUp<P>
  : S extends `${infer Head}:${infer Tail},${infer Rest}`
    ? PlainKey<Head> extends KeysOf<Fields> | false
      ? OtherField<Skip<S>, P, Depth, Exact, Fields>
      : false extends PlainMember<Tail, Depth>
        ? OtherField<Skip<S>, P, Depth, Exact, Fields>
        : Shape<
            Rest,
            P,
            Depth,
            Exact,
            [...Fields, FieldOf<PlainKey<Head>, PlainMember<Tail, Depth> | Absent<Head>>]
          >
    : OtherField<Skip<S>, P, Depth, Exact, Fields>

type KeysOf<Fields extends unknown[]> = Fields[number][keyof Fields[number] & 'key']

type FieldOf<Key, Member> = Field<Key, Member> | never

type PlainKey<Head> = Head extends `${infer Text}?` ? AsKey<Skip<Text>> : AsKey<Skip<Head>>

type AsKey<Text> = Text extends NotIdentifier ? false : Text

type Absent<Head> = Head extends `${string}?` ? KindNodes['undefined'] : never

type PlainMember<Text, Depth extends string> =
  Expression<Skip<Text>, [], Depth, false> extends Parsed<infer Node, '', unknown> ? Node : false

type OtherField<
  S,
  P,
  Depth extends string,
  Exact,
  Fields extends unknown[],
> = S extends `}${infer Rest}`
  ? Parsed<ShapeNode<Fields, Exact>, Skip<Rest>, P>
  : NextField<FieldKey<S>, S, P, Depth, KeysOf<Fields>> extends Parsed<
        infer Next,
        infer Rest,
        infer Left
      >
    ? Rest extends `,${infer More}`
      ? Shape<More, Left, Depth, Exact, [...Fields, Next]>
      : Closed<ShapeNode<[...Fields, Next], Exact>, Rest, Left, '}'>
    : never

type NextField<Found, At, P, Depth extends string, Keys> =
  Found extends Token<infer Key extends Keys, unknown>
    ? Stop<At, P, 'duplicate-field', ` ${Show<Key>}`>
    : Found extends Token<infer Key, `:${infer Member}`>
      ? Keyed<Key, Expression<Skip<Member>, P, Depth, false>, never>
      : Found extends Token<infer Key, `?${infer Rest}`>
        ? Skip<Rest> extends `:${infer Member}`
          ? Keyed<Key, Expression<Skip<Member>, P, Depth, false>, KindNodes['undefined']>
          : Unexpected<Skip<Rest>, P, '":"'>
        : Found extends Token<unknown, infer Rest>
          ? Unexpected<Rest, P, '":"'>
          : Unexpected<At, P, 'a field'>

type Keyed<Key, Member, Absent> =
  Member extends Parsed<infer Node, infer Rest, infer P>
    ? Parsed<Field<Key, Node | Absent>, Rest, P>
    : never

export type Tuple<S, P, Depth extends string> = S extends `]${infer Rest}`
  ? Parsed<TupleNode<[], never>, Skip<Rest>, P>
  : List<S, P, Depth> extends Parsed<infer Node, infer Rest, infer Left>
    ? Closed<Node, Rest, Left, ']'>
    : never

export type List<
  S,
  P,
  Depth extends string,
  Done extends unknown[] = [],
  Turns extends string = '',
> =
  Expression<S, P, Depth, false> extends Parsed<infer Member, infer Rest, infer Left>
    ? Rest extends `...${infer After}`
      ? Parsed<TupleNode<Done, Member>, Skip<After>, Left>
      : Turns extends MaxTurns
        ? GiveUp<Left>
        : Rest extends `,${infer Next}`
          ? List<Skip<Next>, Left, Depth, [...Done, Member], `${Turns}.`>
          : Parsed<TupleNode<[...Done, Member], never>, Rest, Left>
    : never
