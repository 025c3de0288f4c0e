import type { Spread } from '../resolve/derivation.ts'
import type { AnyScope } from '../resolve/scope.ts'
import type { GiveUp, Parsed, Show, Stop, Unexpected, Unsupported } from './mistakes.ts'
import type { Closed } from './parse-range.ts'
import type { Expression } from './parse.ts'
import type { Fit, LastNode, NodeIn, OrAbsent, PlainKey, PlainMember, Presence } from './plain.ts'
import type { Skip, SkipAtEnd, SkipAtStart } from './space.ts'
import type { StartingWith, Tenfold, Token } from './text.ts'
import type { FieldKey, Identifier, Label } from './tokens.ts'
import type { DerivedNode, Field, KindNode, PartNode, ShapeNode } from './tree.ts'

type Tens<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T]

/** Each field can take three of a loop's thousand turns. */
type TooMany = [...Tens<Tens<[unknown, unknown, unknown]>>, ...unknown[]]

/** What holds for a whole shape. The separator is a guess: a wrong one only costs time. */
interface Frame<in out C extends AnyScope, in out Exact, in out Separator extends string> {
  scope: C
  plain: C['plain']
  exact: Exact
  separator: Separator
}

type FrameOf<C extends AnyScope, Exact, Separator extends string> =
  Frame<C, Exact, Separator> | never

type AnyFrame = { scope: AnyScope; plain: AnyScope; exact: unknown; separator: string }

type Separator<S> = S extends `${string};${string}`
  ? ';'
  : S extends `${string}\n${string}`
    ? S extends `${string},${'\n' | '\r'}${string}`
      ? ','
      : '\n'
    : ','

/** Takes the text behind the brace. */
export type Shape<S, P, C extends AnyScope, Exact> = Parts<
  S,
  P,
  [],
  never,
  FrameOf<C, Exact, Separator<S>>
>

/** `S` may start with space. `Keys` are those of the fields that are `Done`. */
type Parts<S, P, Done extends unknown[], Keys, F extends AnyFrame> = Done extends TooMany
  ? GiveUp<P>
  : S extends `${infer Head}:${infer Rest}`
    ? PlainKey<Head> extends Keys
      ? NextPart<SkipAtStart<S>, P, Done, Keys, F>
      : PlainFields<Head, Rest, P, Done, Keys | PlainKey<Head>, F>
    : NextPart<SkipAtStart<S>, P, Done, Keys, F>

/** Takes the text around the colon of a plain key, and goes on while a plain key follows the member. */
type PlainFields<
  Head,
  S,
  P,
  Done extends unknown[],
  Keys,
  F extends AnyFrame,
> = Done extends TooMany
  ? GiveUp<P>
  : S extends `${infer Tail}${F['separator']}${infer Next}:${infer Rest}`
    ? PlainKey<Next> & Fit<Tail, F['plain']> extends Keys
      ? OtherField<Head, S, P, Done, Keys, F>
      : PlainFields<
          Next,
          Rest,
          P,
          [...Done, FieldOf<PlainKey<Head>, PlainMember<Tail, F['plain']>[Presence<Head>]>],
          Keys | PlainKey<Next>,
          F
        >
    : OtherField<Head, S, P, Done, Keys, F>

/** Most often it is the last one, and plain up to the brace. */
type OtherField<
  Head,
  S,
  P,
  Done extends unknown[],
  Keys,
  F extends AnyFrame,
> = S extends `${infer Tail}}${infer Rest}`
  ? [LastNode<Tail, F['plain']>] extends [never]
    ? Behind<Head, Pair<S, P, F>, Done, Keys, F>
    : Parsed<
        Finished<[...Done, FieldAt<Head, LastNode<Tail, F['plain']>>], Keys, F['exact']>,
        SkipAtEnd<Rest>,
        P
      >
  : Behind<Head, Pair<S, P, F>, Done, Keys, F>

/** It goes on with a plain key itself, to save a turn. */
type Behind<Head, Result, Done extends unknown[], Keys, F extends AnyFrame> =
  Result extends Parsed<infer Node, infer Rest, infer Left>
    ? Rest extends `${',' | ';' | '\n'}${infer More}`
      ? More extends `${infer Next}:${infer Text}`
        ? PlainKey<Next> extends Keys
          ? Parts<More, Left, [...Done, FieldAt<Head, Node>], Keys, F>
          : PlainFields<Next, Text, Left, [...Done, FieldAt<Head, Node>], Keys | PlainKey<Next>, F>
        : Parts<More, Left, [...Done, FieldAt<Head, Node>], Keys, F>
      : Closed<Finished<[...Done, FieldAt<Head, Node>], Keys, F['exact']>, Rest, Left, '}'>
    : never

type FieldAt<Head, Node> = FieldOf<
  PlainKey<Head>,
  Presence<Head> extends 'optional' ? OrAbsent<Node> : Node
>

type FieldOf<Key, Member> = Field<Key, Member> | never

type PairStart = StartingWith<`${'' | ' '}${'[' | 'Record<' | 'Map<'}`>

/** A plain member may hold one comma, as `[n, n]` and `Record<s, n>` do. */
type Pair<S, P, F extends AnyFrame> = S extends PairStart
  ? S extends `${infer One},${infer Other},${infer Rest}`
    ? [NodeIn<`${One},${Other}`, F['plain']>] extends [never]
      ? Expression<Skip<S>, P, F['scope'], false>
      : Parsed<NodeIn<`${One},${Other}`, F['plain']>, `,${Rest}`, P>
    : Expression<Skip<S>, P, F['scope'], false>
  : Expression<Skip<S>, P, F['scope'], false>

type NextPart<S, P, Done extends unknown[], Keys, F extends AnyFrame> = S extends `}${infer Rest}`
  ? Parsed<Finished<Done, Keys, F['exact']>, SkipAtEnd<Rest>, P>
  : Part<S, S, P, F['scope'], Keys> extends Parsed<infer Next, infer Rest, infer Left>
    ? Rest extends `${',' | ';' | '\n'}${infer More}`
      ? Parts<More, Left, [...Done, Next], Keys | Next[keyof Next & 'key'], F>
      : Closed<
          Finished<[...Done, Next], Keys | Next[keyof Next & 'key'], F['exact']>,
          Rest,
          Left,
          '}'
        >
    : never

type NoPlainKey = StartingWith<'...' | '[' | 'readonly'>

/** A spread is a field whose key is 0, and an index signature one whose key is 1. */
type Part<S, At, P, C extends AnyScope, Keys> = S extends NoPlainKey
  ? At extends `...${infer Rest}`
    ? Keyed<0, Spread<Skip<Rest>, At, P, C>, false>
    : S extends `[${infer Rest}`
      ? IsMapped<SkipAtStart<Rest>> extends true
        ? Unsupported<S, P, 'Write Record<K, V>'>
        : 1 extends Keys
          ? Stop<At, P, 'duplicate-field', ' "[key]"'>
          : Others<SkipAtStart<Rest>, P, C>
      : [S, AfterReadonly<S>] extends [At, infer Rest extends string]
        ? Part<Rest, At, P, C, Keys>
        : Member<FieldKey<S>, S, At, P, C, Keys>
  : Member<FieldKey<S>, S, At, P, C, Keys>

type AfterReadonly<S> = S extends `readonly${infer Rest}`
  ? Rest extends StartingWith<'[' | '"' | "'">
    ? Rest
    : Skip<Rest> extends Rest | '' | StartingWith<':' | '?' | '(' | '<'>
      ? false
      : Skip<Rest>
  : false

type IsMapped<S> =
  Identifier<S> extends Token<unknown, infer Rest>
    ? Identifier<Skip<Rest>> extends Token<'in', infer After>
      ? Skip<After> extends After
        ? false
        : true
      : false
    : false

type Member<Found, S, At, P, C extends AnyScope, Keys> =
  Found extends Token<infer Key, infer Rest>
    ? Key extends Keys
      ? Stop<At, P, 'duplicate-field', ` ${Show<Key>}`>
      : Rest extends `:${infer Text}`
        ? Keyed<Key, Expression<Skip<Text>, P, C, false>, false>
        : (Rest extends `?${infer After}` ? Skip<After> : Rest) extends infer Next
          ? Next extends `:${infer Text}`
            ? Keyed<Key, Expression<Skip<Text>, P, C, false>, true>
            : Next extends `(${string}`
              ? Unsupported<Next, P, 'Write "f" for a function'>
              : Unexpected<Next, P, '":"'>
          : never
    : Unexpected<S, P, 'a field'>

/** Takes the text behind the `[`. Whatever the keys must pass, they are strings. */
type Others<S, P, C extends AnyScope> =
  Label<S> extends Token<unknown, infer Text>
    ? Expression<Text, P, C, false> extends Parsed<unknown, infer AtBracket, infer Left>
      ? Closed<never, AtBracket, Left, ']'> extends Parsed<unknown, infer AtColon, infer Unused>
        ? AtColon extends `:${infer Value}`
          ? Expression<Skip<Value>, Unused, C, false> extends Parsed<
              infer Node,
              infer Rest,
              infer Last
            >
            ? Parsed<Field<1, KindNode<'record', never, Node, false>>, Rest, Last>
            : never
          : Unexpected<AtColon, Unused, '":"'>
        : never
      : never
    : Unexpected<S, P, 'an index signature, as in "[key: string]"'>

type Keyed<Key, Result, IsOptional> =
  Result extends Parsed<infer Node, infer Rest, infer P>
    ? Parsed<FieldOf<Key, IsOptional extends true ? OrAbsent<Node> : Node>, Rest, P>
    : never

type Finished<Fields extends unknown[], Keys, Exact> = [Keys] extends [string]
  ? ShapeNode<Fields, Exact>
  : Merge<Fields, ShapeNode<[], false>, []>

/** `Run` has the fields since the last spread. Each spread nests the type, so ten are enough. */
type Merge<Fields, Done, Run extends unknown[], Turns extends string = ''> = Fields extends [
  infer First,
  ...infer Rest,
]
  ? First extends Field<0 | 1, infer From>
    ? Turns extends Tenfold<'.'>
      ? PartNode<object>
      : Merge<Rest, DerivedNode<'...', With<Done, Run>, From>, [], `${Turns}.`>
    : Merge<Rest, Done, [...Run, First], Turns>
  : With<Done, Run>

type With<Node, Run> = Run extends [] ? Node : DerivedNode<'...', Node, ShapeNode<Run, false>>
