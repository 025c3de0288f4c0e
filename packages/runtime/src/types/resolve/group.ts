// The definitions of `types`. Each is parsed once to learn which others it names, and once more
// when those have their types. Definitions that name each other form a knot, and are done together.
import type { Ref, Tie, Unfold } from '../infer/recursive.ts'
import type { TypeOf } from '../infer/type-of.ts'
import type { KindNodes } from '../language/kinds.ts'
import type { Circular } from '../language/mistakes.ts'
import type { Tenfold } from '../language/text.ts'
import type { Mistake, PartNode, RefNode, UnknownNode } from '../language/tree.ts'
import type { NameOf, RefsAtTop, RefsIn } from '../language/walk.ts'
import type { Exceeds } from '../unions.ts'
import type { ParseIn } from './assertion.ts'
import type { AnyScope, Defining, None, Scope } from './scope.ts'

/** The node of each definition, or its `Mistake`; `unknown` if there are too many to read. */
export type Solved<D, C extends AnyScope> = string extends keyof D
  ? unknown
  : IsTooMuch<D> extends true
    ? unknown
    : Layers<Group<D, C, Sketches<D, C>, Reaches<Needs<Sketches<D, C>>>>, keyof D, unknown, unknown>

/** The trees of the definitions, with references for each other. */
export type Sketched<D, C extends AnyScope> = string extends keyof D
  ? never
  : IsTooMuch<D> extends true
    ? never
    : Sketches<D, C>[keyof D]

/** `Sketch` has each tree with references for the definitions, and `Reached` where those lead. */
interface Group<in out D, in out C extends AnyScope, in out Sketch, in out Reached> {
  definitions: D
  /** A definition that is named where it adds nothing to a type is not waited for. */
  scope: Scope<C['keys'] | keyof D, C['names'] & Record<keyof D, unknown>, None, '', C['side']>
  sketches: Sketch
  knots: { [Name in keyof Reached]: KnotOf<Name, Reached[Name], Reached> }
  before: {
    [Name in keyof Reached]: Exclude<Reached[Name], KnotOf<Name, Reached[Name], Reached>>
  }
}

interface AnyGroup {
  definitions: unknown
  scope: AnyScope
  sketches: unknown
  knots: unknown
  before: unknown
}

type Of<Table, Name> = Table[Name & keyof Table]

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- holes of `string` would merge
type Piece = Tenfold<Tenfold<`${any}${any}${any}`>>

/** A different word for each 300 characters that a definition has begun. */
type Pieces<A, Word extends string, Found = Word> = A extends `${Piece}${infer _}${infer Rest}`
  ? Word extends `${string}${Tenfold<'...'>}`
    ? Found
    : Pieces<Rest, `${Word}.`, Found | `${Word}.`>
  : Found

type AllPieces<D> = {
  [Name in keyof D]: Pieces<
    D[Name] extends readonly [infer First, ...unknown[]] ? First : D[Name],
    `${Name & string}`
  >
}[keyof D]

type Hundred = Tenfold<'.'>

/** TypeScript fails a statement that takes too long, and an editor would stall before that. */
type IsTooMuch<D> = Exceeds<keyof D, Hundred> extends true ? true : Exceeds<AllPieces<D>, Hundred>

type Refs<Names, Absent = never> = {
  [Name in Names & PropertyKey]:
    RefNode<Name, string> | (Name extends Absent ? KindNodes['undefined'] : never)
}

type Parse<A, Name, C extends AnyScope, Defined> = ParseIn<
  A,
  [],
  Defining<C, WithThis<A, Name, C, Defined>>,
  false
>

interface Unknowing {
  this: UnknownNode
}

type SaysThis = `${string}this${string}`

/** `this` is the definition, if that has no other type than the string in which it stands. */
type WithThis<A, Name, C extends AnyScope, Defined> = 'this' extends C['keys'] | keyof Defined
  ? Defined
  : [A] extends [SaysThis | readonly [SaysThis, ...((value: never) => unknown)[]]]
    ? Defined & { this: Name extends keyof Defined ? Defined[Name] : UnknownNode }
    : Defined & Unknowing

type Sketches<D, C extends AnyScope> = { [Name in keyof D]: Parse<D[Name], Name, C, Refs<keyof D>> }

type Needs<Nodes> = { [Name in keyof Nodes]: NameOf<RefsIn<Nodes[Name]>> }

type Reaches<Graph> = { [Name in keyof Graph]: Reach<Graph[Name], Graph> }

type Reach<Next, Graph, Found = never> = [Next] extends [never]
  ? Found
  : Reach<Exclude<Graph[Next & keyof Graph], Found | Next>, Graph, Found | Next>

/** The members of a knot all reach the same definitions, so it is worked out once for them. */
type KnotOf<Name, All, Reached> = Name extends All ? Reaching<All, All, Reached> : never

type Reaching<All, Other, Reached> = Other extends keyof Reached
  ? [All] extends [Reached[Other]]
    ? Other
    : never
  : never

type Ready<Name, Before, Left> = Name extends keyof Before
  ? [Before[Name] & Left] extends [never]
    ? Name
    : never
  : never

/** Each layer is looked into before the next, so that a long chain of definitions costs no depth. */
type Layers<G extends AnyGroup, Left, Done, Usable, Turns extends string = ''> = [Left] extends [
  never,
]
  ? Done
  : Layer<G, Ready<Left, G['before'], Left>, Usable> extends infer Next
    ? [Next[keyof Next]] extends [never]
      ? Done
      : Layers<G, Exclude<Left, keyof Next>, Done & Next, Usable & Mended<Next, Turns>, `${Turns}.`>
    : never

/** A mistake is reported at its own definition only, and TypeScript fails a type that nests too deep. */
type Mended<Nodes, Turns> = {
  [Name in keyof Nodes]: Turns extends `${Tenfold<'..'>}${string}`
    ? UnknownNode
    : Nodes[Name] extends Mistake<unknown>
      ? UnknownNode
      : Nodes[Name]
}

type Layer<G extends AnyGroup, Names, Usable> = {
  [Name in Names & PropertyKey]: Definition<G, Name, Of<G['knots'], Name>, Usable>
}

type Definition<G extends AnyGroup, Name, Knot, Usable> = [Knot] extends [never]
  ? Settled<
      [Of<G['before'], Name>] extends [never]
        ? Of<G['sketches'], Name>
        : Parse<Of<G['definitions'], Name>, Name, G['scope'], Usable>
    >
  : Knotted<G, Name, Knot, Usable, Members<G, Knot, Usable, never>>

type MistakeOf<Node> = Extract<Node, Mistake<unknown>>

type Settled<Node> = [MistakeOf<Node>] extends [never] ? PartNode<TypeOf<Node>> : MistakeOf<Node>

type Members<G extends AnyGroup, Knot, Usable, Absent> = {
  [Name in Knot & PropertyKey]: Parse<
    Of<G['definitions'], Name>,
    Name,
    G['scope'],
    Usable & Refs<Knot, Absent>
  >
}

/** A field is optional if what it names takes undefined, which only the first templates tell. */
type Knotted<G extends AnyGroup, Name, Knot, Usable, Nodes> = [MistakeOf<Of<Nodes, Name>>] extends [
  never,
]
  ? [LoopsIn<Nodes, Name>] extends [never]
    ? Tied<Name, Templates<Members<G, Knot, Usable, TakingUndefined<Knot, Templates<Nodes>>>>>
    : Circular<TextsIn<Of<G['definitions'], Name>>, LoopsIn<Nodes, Name>>
  : MistakeOf<Of<Nodes, Name>>

type TextsIn<A> = A extends readonly (infer Text)[] ? Text : A

export type Templates<Nodes> = Nodes extends unknown
  ? { -readonly [Name in keyof Nodes]: TypeOf<Nodes[Name]> }
  : never

type TakingUndefined<Name, All> = Name extends unknown
  ? undefined extends Unfold<Ref<Name>, All>
    ? Name
    : never
  : never

export type Tied<Name, All> = PartNode<
  Tie<Ref<Name>, All> | Extract<Unfold<Ref<Name>, All>, undefined>
>

/** The references by which a definition comes back to itself with the value that it was given. */
type LoopsIn<Nodes, Name> = LeadingBack<
  RefsAtTop<Nodes[Name & keyof Nodes]>,
  Name,
  { [Other in keyof Nodes]: NameOf<RefsAtTop<Nodes[Other]>> }
>

type LeadingBack<Ref, Name, Graph> = Ref extends unknown
  ? Name extends Reach<NameOf<Ref>, Graph>
    ? Ref
    : never
  : never
