// In generic code the real type has to wait: whether `{a: T}` needs its field depends on `T`. So
// the text is read again with a stand-in for each given value, and no question is asked of those.
import type { Field, StandIn } from '../language/tree.ts'
import type { KindNodes } from '../language/kinds.ts'
import type { Opaque, Stage } from '../opaque.ts'
import type { ParseAssertion } from '../resolve/assertion.ts'
import type { Class, InstanceNode } from '../resolve/meanings.ts'
import type { NoNames } from '../resolve/scope.ts'
import type { Schema } from '../schema.ts'
import type { Primitive } from './narrow.ts'
import type { Checked } from './results.ts'
import type { ContainerType, TypeOf } from './type-of.ts'

type Sort<Value, As> = Value extends (...args: never) => unknown
  ? As extends 'step' | 'fallback'
    ? Value extends { '~tersetype': unknown }
      ? 'assertion'
      : 'called'
    : 'assertion'
  : As extends 'fallback'
    ? 'constant'
    : As extends 'placeholder'
      ? 'assertion'
      : Value extends Primitive
        ? 'constant'
        : Value extends readonly unknown[]
          ? 'list'
          : Value extends NoNames
            ? 'assertion'
            : [keyof Value] extends [never]
              ? 'assertion'
              : 'table'

/** A fallback of type `T` is meant as a `T`, though that might be a function. */
type SortOf<Value, As> = As extends 'fallback'
  ? { real: Sort<Value, As>; presumed: 'constant' }[Stage<Value>]
  : Sort<Value, As>

type AssertedBy<Value, Side> = (Value extends Class
  ? { type: InstanceNode<Value>['type'] }
  : { type: Checked<ParseAssertion<Value, [], Side>> })['type']

/** The type that a given value stands for; you see it only while that value's type is generic. */
export type Meant<Value, As = 'name', Side = 'check'> = {
  constant: Value
  list: Value[keyof Value & number]
  table: Value[keyof Value]
  called: (Value extends (...args: never) => infer T ? { type: T } : never)['type']
  assertion: AssertedBy<Value, Side>
}[SortOf<Value, As>]

type Intersection<Members, Side> = Members extends [infer First, ...infer Rest]
  ? Presumed<First, Side> & Intersection<Rest, Side>
  : unknown

type Shape<Fields, Side, Done = unknown> = Fields extends [
  Field<infer Key extends string | number, infer Member>,
  ...infer Rest,
]
  ? Shape<
      Rest,
      Side,
      Done &
        (KindNodes['undefined'] extends Member
          ? { [K in Key]?: Presumed<Member, Side> }
          : { [K in Key]: Presumed<Member, Side> })
    >
  : { [K in keyof Done]: Done[K] }

type Tuple<Members, Side, Done extends unknown[]> = Members extends [...infer Rest, infer Last]
  ? KindNodes['undefined'] extends Last
    ? Tuple<Rest, Side, [Presumed<Last, Side>?, ...Done]>
    : Tuple<Rest, Side, [Presumed<Last, Side>, ...Done]>
  : Done

/** A spread is an intersection, as in TypeScript's own generic code. */
interface Derivations<From, Other> {
  '...': From & Other
  '|>': Other
  member: From[keyof From & number]
  Partial: Partial<From>
  Required: Required<From>
  Pick: Pick<From, keyof From & Other>
  Omit: Omit<From, Other & PropertyKey>
}

/** The twin of `TypeOf`. */
export type Presumed<Node, Side, Place = never> = Node extends { given: infer Value; as: infer As }
  ? Meant<Value, [Place] extends [never] ? As : Place, Side>
  : Node extends { fields: infer Fields extends [unknown, ...unknown[]] }
    ? Shape<Fields, Side>
    : Node extends { name: infer Name; key: infer Key; member: infer Member }
      ? [Member] extends [never]
        ? TypeOf<Node>
        : ContainerType<Name, Key, { type: Presumed<Member, Side> }>
      : Node extends { members: infer Members; rest: infer Rest }
        ? Tuple<Members, Side, [Rest] extends [never] ? [] : Presumed<Rest, Side>[]>
        : Node extends { members: infer Members }
          ? Intersection<Members, Side>
          : Node extends {
                how: infer How extends keyof Derivations<0, 0>
                from: infer From
                other: infer Other
              }
            ? Derivations<
                Presumed<From, Side>,
                Presumed<Other, Side, [How, Side] extends ['|>', 'output'] ? 'step' : never>
              >[How]
            : TypeOf<Node>

type Operands<P> = { [K in keyof P]: StandIn<P[K], 'placeholder'> }

type NamesOf<Keys, Names> = {
  [Name in Keys & string]: StandIn<Names[Name & keyof Names], 'name'>
}

/** Of generic names, TypeScript puts the constraint in for `First`, and so finds their keys. */
type StandIns<First, Whole, Rest extends readonly unknown[], Own> = First extends NoNames
  ? [NamesOf<keyof Own, Own>, ...Operands<[Whole, ...Rest]>]
  : [NamesOf<keyof First, Whole> & NamesOf<Exclude<keyof Own, keyof First>, Own>, ...Operands<Rest>]

/** `Own` has a schema for `this`, and for each definition. */
export type WithStandIns<P, Own> = P extends readonly [infer First, ...infer Rest]
  ? StandIns<First, First, Rest, Own>
  : [NamesOf<keyof Own, Own>, ...Operands<P & readonly unknown[]>]

interface Trees<in out Node, in out Side> extends Opaque {
  type: Presumed<Node, Side>
}

type OfTree<Node, Side> = Trees<Node, Side>[[Node] extends [never] ? keyof Opaque : 'type']

type OfText<A, Given, Side> = (Given extends unknown
  ? { type: OfTree<ParseAssertion<A, Given, Side>, Side> }
  : never)['type']

type OfOne<A, Given, Side> = {
  text: OfText<A, Given, Side>
  other: Meant<A, 'placeholder', Side>
}[A extends string ? 'text' : 'other']

type OfEach<A, Given, Side> = A extends readonly [infer First, ...infer Rest]
  ? OfOne<First, Given, Side> & OfEach<Rest, Given, Side>
  : unknown

/** What generic code may take an assertion's type for. `Self` is that type, which is still waiting. */
export type Presumption<A, P, Side, Self, Others = unknown> = OfEach<
  A extends readonly unknown[] ? A : [A],
  WithStandIns<P, Others & { this: Schema<Self> }>,
  Side
>
