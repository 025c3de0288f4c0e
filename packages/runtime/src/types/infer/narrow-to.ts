import type { KindTypes } from '../language/kinds.ts'
import type { Beside } from './enums.ts'
import type { NoObject, Primitive } from './narrow.ts'

/** True for `any` too. Without `strictNullChecks`, `unknown` also fits any all-optional shape. */
export type IsUnknown<T> = unknown extends T
  ? keyof T extends never
    ? true
    : 0 extends 1 & T
      ? true
      : false
  : false

/** Like a type guard, but what `V` says beyond `T` is kept. */
export type NarrowTo<V, T> =
  IsUnknown<T> extends true
    ? V
    : IsUnknown<V> extends true
      ? T
      : // A short cut, without which two long lists of words would be compared pair by pair.
        T extends Extract<V, string>
        ? T
        : [Related<V, T>] extends [never]
          ? Overlap<V, T>
          : Related<V, T> | Overlap<Alike<V, T>, T>

type Related<V, T> = Primitive | object extends V | null | undefined
  ? Extract<T, V>
  : V extends Frozen<T>
    ? V extends Primitive | KindTypes['function']
      ? [IsAnyNumber<V>, T] extends [true, number]
        ? T
        : V
      : Completed<V, T>
    : T extends V
      ? T extends Primitive
        ? T
        : V extends readonly unknown[]
          ? AsFrozenAs<V, T>
          : Both<V, T>
      : never

/** `number` fits every numeric enum, and is the wider of the two. */
export type IsAnyNumber<V> = V extends number
  ? `${number}` extends `${V}`
    ? V extends object
      ? false
      : true
    : false
  : false

/** `V` fits `T`, which may still know more: an optional field, or what `V` calls `any`. */
type Completed<V, T> = V extends readonly unknown[]
  ? 0 extends 1 & V[number]
    ? AsFrozenAs<V, Extract<T, V>, V>
    : V
  : keyof Frozen<T> extends keyof V | (string extends keyof T ? keyof T : never)
    ? [0, T, keyof V] extends [1 & V[keyof V], V, keyof T]
      ? T
      : V
    : Both<V, T>

type Both<V, T> = keyof V extends keyof T ? (T extends V ? T : V & Beside<V, T>) : V & Beside<V, T>

type AsFrozenAs<V, T, Otherwise = never> = [T] extends [never]
  ? Otherwise
  : V extends unknown[]
    ? T
    : Frozen<T>

/** Beside related members, an unrelated one counts only if it has the properties in question. */
type Alike<V, T> = V extends NoObject
  ? never
  : [Related<V, T>] extends [never]
    ? keyof T extends keyof V
      ? V
      : never
    : never

type Overlap<V, T> = V extends Primitive
  ? T extends Primitive
    ? V & T
    : never
  : T extends Primitive
    ? never
    : [V, T] extends [readonly unknown[], unknown[]]
      ? V & Beside<V, T>
      : true extends Clash<V, T, keyof V & keyof T>
        ? never
        : V & Beside<V, T>

type Clash<V, T, Key> = Key extends keyof V & keyof T
  ? [V[Key] & T[Key]] extends [never]
    ? string extends Key
      ? false
      : [V[Key] & Beside<V[Key], T[Key]>] extends [never]
        ? true
        : false
    : false
  : never

/** A check does not make a readonly collection writable. */
export type Frozen<T> = T extends unknown[]
  ? Readonly<T>
  : T extends Map<infer Key, infer Member>
    ? ReadonlyMap<Key, Member>
    : T extends Set<infer Member>
      ? ReadonlySet<Member>
      : T
