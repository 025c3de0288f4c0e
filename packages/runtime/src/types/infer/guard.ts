// TypeScript takes a guard's type out of the false branch. That is wrong for a pattern, a range or
// a predicate, which a string or a number can fail. So where the type is one of the value's own, a
// mark makes it a different one.

import type { IsUnknown } from './narrow-to.ts'
import type { Everything, Narrow } from './narrow.ts'
import type { Failing } from './passing.ts'

type Mark<T, Unsure> = T extends null | undefined
  ? T
  : [Extract<Unsure, T>] extends [never]
    ? T
    : T & { readonly '~checked': T extends { '~checked': unknown } ? T : unknown }

type Parts<V> = IsUnknown<V> extends true ? Everything : V

/** The type that `is` guards. */
export type Marked<V, Node> = Mark<Narrow<V, Node>, Failing<Parts<V>, Node>>

/** Whether `is` has nothing to tell either branch, and needs no mark. */
export type TellsNothing<V, Node> = 'mistake' extends Node[keyof Node & 'form']
  ? false
  : IsUnknown<Narrow<V, Node>> extends true
    ? true
    : IsUnknown<V> extends true
      ? false
      : [V, V] extends [Narrow<V, Node>, Failing<V, Node>]
        ? true
        : false
