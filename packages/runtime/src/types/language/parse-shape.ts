import type { Spread } from '../resolve/derivation.ts'
import type { AnyScope } from '../resolve/scope.ts'
import type { KindNodes } from './kinds.ts'
import type { GiveUp, Parsed, Show, Stop, Unexpected, Unsupported } from './mistakes.ts'
import type { Closed } from './parse-range.ts'
import type { Expression } from './parse.ts'
import type { Skip, SkipAtEnd, SkipAtStart } from './space.ts'
import type { StartingWith, Tenfold, Token } from './text.ts'
import type { FieldKey, Identifier, Label, NotIdentifier } from './tokens.ts'
import type { DefaultMark, DerivedNode, Field, KindNode, PartNode, ShapeNode } from './tree.ts'

/** Each field can take three of a loop's thousand turns. */
type MaxFields = 300

/**
 * `S` may start with space. Most fields are whole up to the next comma. Their halves are parsed
 * apart from the rest of the text, so that TypeScript remembers each for every field like it.
 */
export type Shape<
  S,
  P,
  C extends AnyScope,
  Exact,
  Fields extends unknown[],
> = Fields['length'] extends MaxFields
  ? GiveUp<P>
  : S extends `${infer Head}:${infer Tail},${infer Rest}`
    ? PlainField<Head, Tail, C['plain']>['key'] extends KeysOf<Fields> | false
      ? LastField<S, P, C, Exact, Fields>
      : Shape<Rest, P, C, Exact, [...Fields, PlainField<Head, Tail, C['plain']>]>
    : LastField<S, P, C, Exact, Fields>

type LastField<
  S,
  P,
  C extends AnyScope,
  Exact,
  Fields extends unknown[],
> = S extends `${infer Head}:${infer Tail}}${infer Rest}`
  ? PlainField<Head, Tail, C['plain']>['key'] extends KeysOf<Fields> | false
    ? NextPart<SkipAtStart<S>, P, C, Exact, Fields>
    : Parsed<Finished<[...Fields, PlainField<Head, Tail, C['plain']>], Exact>, SkipAtEnd<Rest>, P>
  : NextPart<SkipAtStart<S>, P, C, Exact, Fields>

type KeysOf<Fields extends unknown[]> = Fields[number][keyof Fields[number] & 'key']

/** Its key is `false` if it is not plain. */
type PlainField<Head, Tail, C extends AnyScope> = Tail extends Unsure
  ? Field<false, never>
  : false extends PlainMember<Tail, C>
    ? Field<false, never>
    : FieldOf<
        PlainKey<Head>,
        Head extends `${string}?` ? OrAbsent<PlainMember<Tail, C>> : PlainMember<Tail, C>
      >

type FieldOf<Key, Member> = Field<Key, Member> | never

type PlainKey<Head> = Head extends `${infer Text}?` ? AsKey<Skip<Text>> : AsKey<Skip<Head>>

type AsKey<Text> = Text extends NotIdentifier ? false : Text

type OrAbsent<Node> =
  DefaultMark extends Extract<Node, DefaultMark> ? Node : Node | KindNodes['undefined']

/** What seems to end the field may stand in a comment, or belong to another field. */
type Unsure = `${string}${'//' | '/*' | ':'}${string}`

type PlainMember<Text, C extends AnyScope> =
  Expression<Skip<Text>, [], C, false> extends Parsed<infer Node, '', unknown> ? Node : false

type NextPart<
  S,
  P,
  C extends AnyScope,
  Exact,
  Fields extends unknown[],
> = S extends `}${infer Rest}`
  ? Parsed<Finished<Fields, Exact>, SkipAtEnd<Rest>, P>
  : Part<S, S, P, C, KeysOf<Fields>> extends Parsed<infer Next, infer Rest, infer Left>
    ? Rest extends `${',' | ';' | '\n'}${infer More}`
      ? Shape<More, Left, C, Exact, [...Fields, Next]>
      : Closed<Finished<[...Fields, Next], Exact>, Rest, Left, '}'>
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

type Finished<Fields extends unknown[], Exact> = [KeysOf<Fields>] extends [string]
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
