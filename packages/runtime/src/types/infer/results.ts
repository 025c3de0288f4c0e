// What a call gives. Each result is a lookup with a public name, which it keeps while anything in
// it is generic: a declaration file could neither name nor afford what is behind it.
import type { LeavesIn } from '../language/walk.ts'
import type { Opaque, Stage, Waiting } from '../opaque.ts'
import type { ParseAssertion } from '../resolve/assertion.ts'
import type { Schema } from '../schema.ts'
import type { IsUnion } from '../unions.ts'
import type { Marked } from './guard.ts'
import type { Frozen } from './narrow-to.ts'
import type { Narrow } from './narrow.ts'
import type { Presumption } from './presumed.ts'
import type { TypeOf } from './type-of.ts'

/** The union of an enum's members is not quite that enum. */
type Kept<V, T> = [V] extends [string | number]
  ? [V, T, true] extends [T, V, IsUnion<V>]
    ? V
    : T
  : T

interface Results<in out V, in out Node> extends Opaque {
  narrowed: Kept<V, Narrow<V, Node>>
  guarded: Marked<V, Node>
  check: TypeOf<Node>
  output: TypeOf<Node>
  input: TypeOf<Node>
}

type Real<What, V, Node> = Results<V, Node>[[V, Node] extends [never, never]
  ? keyof Opaque
  : What & keyof Results<V, Node>]

export type Checked<Node> = Real<'check', unknown, Node>

/** An array, a Set or a Map asks nothing of its members' types. */
type Asking<Node> = Node extends { form: 'kind'; key: infer Key; member: infer Member }
  ? Key | Asking<Member>
  : Exclude<Node, { type: unknown }>

/** Only a text with given values, or an array of assertions, can hide a generic type in its result. */
type Hidden<A, P, Side> = A extends (P extends readonly [] ? never : string) | readonly unknown[]
  ? LeavesIn<Asking<ParseAssertion<A, P, Side>>>
  : never

type Unsettled<What, V, A, P, Side> = A extends unknown
  ? Waiting<Outcome<What, V, A, P, Side>['real']> | Hidden<A, P, Side>
  : never

interface Stages<in out What, in out V, in out A, in out P, in out Side> {
  presumed: 'presumed'
  real: Stage<Unsettled<What, V, A, P, Side>>
}

type StageOf<What, V, A, P, Side> = Stages<What, V, A, P, Side>[Stage<V, A, P>]

interface Outcome<in out What, in out V, in out A, in out P, in out Side> {
  real: Real<What, V, ParseAssertion<A, P, Side>>
  presumed: Bound<V, Presumption<A, P, Side, ParsedAs<Side, A, P>>, ParsedAs<Side, A, P>>
}

/** `Presumed` and `T` are the assertion's type: the second is the real one if it can be. */
type Bound<V, Presumed, T> = {
  real: unknown extends V ? Presumed : V & T
  presumed: V & (unknown extends V ? T : Frozen<T>)
}[Stage<V>]

/** What is left of the type `V` once its value has passed the assertion. */
export type Narrowed<V, A, P = readonly []> = (A extends unknown
  ? NoInfer<Outcome<'narrowed', V, A, P, 'check'>>
  : never)[StageOf<'narrowed', V, A, P, 'check'>]

/** What `is` makes of the type `V`; you see it only while that is generic. */
export type Guarded<V, A, P = readonly []> = NoInfer<Outcome<'guarded', V, A, P, 'check'>>[StageOf<
  'guarded',
  V,
  A,
  P,
  'check'
>]

/** The type on one side of the parser for an assertion; you see it only while that is generic. */
export type ParsedAs<Side, A, P = readonly []> = (A extends unknown
  ? NoInfer<Outcome<Side, unknown, A, P, Side>>
  : never)[StageOf<Side, unknown, A, P, Side>]

/** A schema's `is`. Its type does not say what else it checks, so the false branch stays as it is. */
export interface Guard<T> {
  // By way of `U`, which TypeScript leaves out when it asks whether one schema fits another's type.
  <V, U = T>(value: V): value is Guarded<V, Schema<U>>
  // Callers such as `filter` infer from the last signature, and have no false branch.
  (value: unknown): value is T
}
