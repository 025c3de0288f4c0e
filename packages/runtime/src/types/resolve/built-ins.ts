// The words that are no kinds, and that a given name replaces. The twin of resolve/built-ins.ts.
import type { IsUnknown } from '../infer/narrow-to.ts'
import type { TypeOf } from '../infer/type-of.ts'
import type { HasMembers, KindNodes } from '../language/kinds.ts'
import type { Parsed, Stop } from '../language/mistakes.ts'
import type { Members } from '../language/parse-members.ts'
import type { Closed, Ranged } from '../language/parse-range.ts'
import type { Expression } from '../language/parse.ts'
import type { SkipAtStart } from '../language/space.ts'
import type {
  DerivedNode,
  Field,
  KindNode,
  PartNode,
  ShapeNode,
  WholeNode,
} from '../language/tree.ts'
import type { Derivation, Invalid, IsUnsure } from './derivation.ts'
import type { AnyScope } from './scope.ts'

type Sized = `${'Int' | 'Uint'}${8 | 16 | 32}` | 'Uint8Clamped' | `Float${32 | 64}`

export type Class =
  | `${'' | 'Readonly'}${'Array' | 'Set' | 'Map'}`
  | ('Promise' | 'WeakMap' | 'WeakSet' | 'Date' | 'RegExp' | 'Error' | 'Function')
  | ('Buffer' | 'ArrayBuffer' | `${Sized | 'BigInt64' | 'BigUint64'}Array`)

type Formats = [
  'email',
  'uri',
  'url',
  'uuid',
  'hostname',
  'ip',
  'ipv4',
  'ipv6',
  'datetime',
  'isodate',
  'isotime',
  'duration',
  'base64',
  'hex',
]

/** The words that stand for a kind. Not every string has a format, just as with a range. */
export type Spelled = {
  [Word in Class]: KindNodes[Lowercase<Word extends `Readonly${infer Plain}` ? Plain : Word> &
    keyof KindNodes]
} & { [Word in Formats[number]]: KindNode<'string', never, never, true> } & {
  void: KindNodes['undefined']
}

/** A letter for each argument, as a mistake shows them. */
interface Generics {
  unknown: ['', []]
  never: ['', []]
  Readonly: ['<A>', [unknown]]
  Partial: ['<A>', [unknown]]
  Required: ['<A>', [unknown]]
  Pick: ['<A, "key">', [unknown, unknown]]
  Omit: ['<A, "key">', [unknown, unknown]]
  Record: ['<K, V>', [unknown, unknown]]
}

export type BuiltInWord = 'this' | keyof Spelled | keyof Generics

/** In the order in which they are suggested. A class is spelled as its kind is, and comes too late. */
export type BuiltInWords = [
  ...['this', 'void', 'ReadonlyArray', 'ReadonlySet', 'ReadonlyMap'],
  ...Formats,
  ...['unknown', 'never', 'Readonly', 'Partial', 'Required', 'Pick', 'Omit', 'Record'],
]

/** `At` is the text from the word on, and `S` the text behind it. */
export type BuiltIn<Word extends string, At, S, P, C extends AnyScope, Awaits> = Ranged<
  Word extends keyof Spelled
    ? SpelledKind<Spelled[Word], Word, S, P, C, Awaits>
    : Generic<Word & keyof Generics, At, Arguments<S, P, C>>,
  C,
  Word
>

/** `<A, B>`, if that is next. */
type Arguments<S, P, C extends AnyScope> = S extends `<${infer Rest}`
  ? MoreArguments<SkipAtStart<Rest>, P, C, []>
  : Parsed<[], S, P>

type MoreArguments<S, P, C extends AnyScope, Done extends unknown[]> =
  Expression<S, P, C, false> extends Parsed<infer Node, infer Rest, infer Left>
    ? Rest extends `,${infer Next}`
      ? Done['length'] extends 9
        ? Parsed<Done, string, Left>
        : MoreArguments<SkipAtStart<Next>, Left, C, [...Done, Node]>
      : Closed<[...Done, Node], Rest, Left, '>'>
    : never

type SpelledKind<Node, Word extends string, S, P, C extends AnyScope, Awaits> = [Node, S] extends [
  { name: infer Name extends HasMembers },
  `<${string}`,
]
  ? Arguments<S, P, C> extends Parsed<infer Found, infer Rest, infer Left>
    ? (Name extends 'map' ? Found : Found extends [infer Only] ? [never, Only] : []) extends [
        infer Key,
        infer Member,
      ]
      ? [Name, Awaits] extends ['promise', false]
        ? Members<Node, S, P, C, Awaits>
        : Parsed<KindNode<Name, Key, Member, false>, Rest, Left>
      : Stop<
          S,
          Left,
          'unexpected-members',
          ` on ${Word}`,
          ` Write ${Word}<${Name extends 'map' ? 'K, V' : 'T'}>.`
        >
    : never
  : Members<Node, S, P, C, Awaits>

type Generic<Word extends keyof Generics, At, Result> =
  Result extends Parsed<infer Found extends Generics[Word][1], infer S, infer P>
    ? Found extends [infer First, ...infer Others]
      ? Word extends 'Readonly'
        ? Parsed<First, S, P>
        : Word extends 'Record'
          ? Parsed<RecordNode<First, Others[0]>, S, P>
          : Derivation<Word, First, Others[0], At, S, P>
      : Parsed<WholeNode<Word extends 'never' ? never : unknown>, S, P>
    : Invalid<At, Result['placeholders' & keyof Result], `Write ${Word}${Generics[Word][0]}`>

/** Listed keys are all required, and then no other key is checked. */
type RecordNode<Key, Member> = true extends
  IsUnsure<Key> | IsUnknown<TypeOf<Extract<Key, { form: 'part'; origin?: never }>>>
  ? PartNode<object>
  : [Extract<Key, { form: 'ref' }>] extends [never]
    ? false extends IsListed<Key>
      ? KindNode<'record', Key, Member, false>
      : ShapeNode<[Field<TypeOf<Key>, Member>], false>
    : // It may be a shape, once the definition of its keys is known.
      DerivedNode<'...', ShapeNode<[], false>, KindNode<'record', Key, Member, false>>

type IsListed<Key> = Key extends { type: infer T extends string | number; origin?: never }
  ? Record<never, never> extends Record<T, 0>
    ? false
    : true
  : false
