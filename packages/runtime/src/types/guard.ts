// TypeScript takes a guard's type out of the false branch. That is wrong for a pattern, a range or
// a predicate, which a string or a number can fail. So where the type is one of the value's own, a
// mark makes it a different one.
import type { Bounded, Everything, Narrow, NarrowTo } from './narrow.ts'
import type { Failing } from './passing.ts'

type Mark<T, Unsure> = T extends null | undefined
  ? T
  : [Extract<Unsure, T>] extends [never]
    ? T
    : T & { readonly '~checked': T extends { '~checked': unknown } ? T : unknown }

type Parts<V> = unknown extends V ? Everything : V

/** The type that `is` guards. */
export type Guarded<V, Node> = Mark<Narrow<V, Node>, Failing<Parts<V>, Node>>

/** Whether `is` has nothing to tell either branch, and needs no mark. */
export type TellsNothing<V, Node> = 'mistake' extends Node[keyof Node & 'form']
  ? false
  : unknown extends Narrow<V, Node>
    ? true
    : unknown extends V
      ? false
      : [V, V] extends [Narrow<V, Node>, Failing<V, Node>]
        ? true
        : false

/** A schema's `is`. Its type does not say what else it checks, so the false branch stays as it is. */
export interface Guard<T> {
  // By way of `U`, which TypeScript leaves out when it asks whether one schema fits another's type.
  <V, U = T>(value: V): value is Bounded<Mark<NarrowTo<V, U>, Parts<V>>, V, U>
  // Callers such as `filter` infer from the last signature, and have no false branch.
  (value: unknown): value is T
}
