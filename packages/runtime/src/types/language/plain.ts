// Most fields are a word, a colon, and an expression that needs no name. The two halves are read
// apart from the rest of the text, so that TypeScript remembers each for every field like it.
import type { AnyScope } from '../resolve/scope.ts'
import type { KindNodes } from './kinds.ts'
import type { Parsed } from './mistakes.ts'
import type { Expression } from './parse.ts'
import type { Skip } from './space.ts'
import type { Holding, StartingWith, Tenfold } from './text.ts'
import type { AfterPattern, NotIdentifier } from './tokens.ts'
import type { DefaultMark, PartNode, WholeNode } from './tree.ts'

/** The loops here count no turns, and leave such a text to those that do. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- holes of `string` would merge
type Long = `${Tenfold<Tenfold<`${any}${any}${any}${any}`>>}${string}` | false

/** The key in the text before a colon; `never` if the full rule has to read it. */
export type PlainKey<Head> = Head extends ` ${infer Rest}`
  ? Rest extends NotIdentifier
    ? Indented<Rest>
    : Rest
  : Head extends `\n${infer Rest}`
    ? Indented<Rest>
    : Indented<Head>

type Indented<S> = S extends Long ? never : Unindented<S>

type Unindented<S> = S extends Padded
  ? S extends `  ${infer Rest}`
    ? Unindented<Rest>
    : S extends `readonly ${infer Rest}`
      ? Word<Rest>
      : S extends `${infer _}${infer Rest}`
        ? Unindented<Rest>
        : never
  : Word<S>

type Padded = StartingWith<' ' | '\t' | '\r' | '\n' | 'readonly '>

type Word<S> = S extends `${infer Key}?` ? Identifier<Key> : Identifier<S>

type Identifier<S> = S extends NotIdentifier ? never : S

export type Presence<Head> = Head extends `${string}?` ? 'optional' : 'required'

export type OrAbsent<Node> = DefaultMark extends Node
  ? DefaultMark extends Extract<Node, DefaultMark>
    ? Node
    : Node | KindNodes['undefined']
  : Node | KindNodes['undefined']

/** The node for the text behind a colon, in a field of either sort. */
export interface PlainMember<in out Text, in out C extends AnyScope> {
  required: NodeIn<Text, C>
  optional: OrAbsent<NodeIn<Text, C>>
}

/** `never` unless the text is a whole expression. */
export type Fit<Text, C extends AnyScope> = [NodeIn<Text, C>] extends [never] ? never : unknown

/** What seems to end the field may stand in a comment, or belong to another shape. */
type Unsure = Holding<'//' | '/*' | `${'{' | '}' | '\n' | ';'}${string}:`>

/** Only these read differently on the two sides of a parser. */
type Converting = Holding<'=' | '|>' | '~' | 'catch' | '&'>

export type NodeIn<Text, C extends AnyScope> = Text extends Unsure
  ? never
  : Text extends `${string}:${string}`
    ? Text extends `${string}${']' | '>'}`
      ? Read<Text, C>
      : never
    : Text extends Converting
      ? Read<Text, C>
      : Usual<Text extends ` ${infer Rest}` ? Rest : Text, C['check']>

/** Before the closing brace, a line may end with a separator. */
export type LastNode<Text, C extends AnyScope> = Text extends Unsure
  ? never
  : Text extends `${infer Line}\n${infer Margin}`
    ? Skip<Margin> extends ''
      ? NodeIn<Line extends `${infer Member}${',' | ';'}` ? Member : Line, C>
      : never
    : NodeIn<Text, C>

type Read<Text, C extends AnyScope> =
  Expression<Skip<Text>, [], C, false> extends Parsed<infer Node, '', unknown> ? Node : never

/** The forms whose texts all differ take a short way: ranges, patterns, and lists of strings. */
type Usual<S, C extends AnyScope> = S extends `${infer Kind}(${infer Min}..${infer Max})`
  ? IsLimit<Min> | IsLimit<Max> extends true
    ? Read<`${Kind}(0..)`, C>
    : Read<S, C>
  : S extends `"${infer Rest}`
    ? S extends NoPlainStrings
      ? Read<S, C>
      : Strings<Rest, never, S, C>
    : S extends `/${infer Rest}`
      ? AfterPattern<Rest> extends ''
        ? PartNode<string>
        : Read<S, C>
      : Read<S, C>

type NoPlainStrings = Holding<'\\'> | Long

type IsLimit<S> = S extends ''
  ? true
  : S extends `${infer N extends number}`
    ? number extends N
      ? false
      : true
    : false

type Strings<Rest, Found, S, C extends AnyScope> = Rest extends `${infer Value}"${infer After}`
  ? After extends ''
    ? Found | WholeNode<Value>
    : After extends `${'|' | ' | '}"${infer Next}`
      ? Strings<Next, Found | WholeNode<Value>, S, C>
      : Read<S, C>
  : never
