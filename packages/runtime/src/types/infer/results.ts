import type { PartNode } from '../language/tree.ts'
import type { Opaque } from '../opaque.ts'
import type { Guarded } from './guard.ts'
import type { Frozen } from './narrow-to.ts'
import type { Narrow } from './narrow.ts'
import type { TypeOf } from './type-of.ts'

interface Results<in out V, in out Node> extends Opaque {
  type: TypeOf<Node>
  narrowed: Narrow<V, Node>
  guarded: Guarded<V, Node>
}

export type Checked<Node> = Results<unknown, Node>[[Node] extends [never] ? keyof Opaque : 'type']

/**
 * A key that is unknown until all these types are. To look a result up by it keeps TypeScript from
 * inferring through the whole parser, and keeps the result's name in generic code.
 */
export type Once<A, B, P extends readonly unknown[]> = [A, B, P[number]] extends [
  never,
  never,
  never,
]
  ? 'known'
  : 'known'

type Bound<V, T> = V & (unknown extends V ? T : Frozen<T>)

/** Changes nothing, but tells TypeScript what a result is while it is still generic. */
type Bounded<Result, Limit> = [Result] extends [Limit] ? Result : Limit

export type ResultOf<Name extends 'narrowed' | 'guarded', V, Node> = Bounded<
  Results<V, Node>[[V, Checked<Node>] extends [never, never] ? keyof Opaque : Name],
  Bound<V, Checked<Node>>
>

/** A schema's `is`. Its type does not say what else it checks, so the false branch stays as it is. */
export interface Guard<T> {
  // By way of `U`, which TypeScript leaves out when it asks whether one schema fits another's type.
  <V, U = T>(value: V): value is ResultOf<'guarded', V, PartNode<U>>
  // Callers such as `filter` infer from the last signature, and have no false branch.
  (value: unknown): value is T
}
