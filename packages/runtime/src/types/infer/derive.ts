// Composition works on types, not on nodes: that is all that a schema from elsewhere has.
import type { KindTypes } from '../language/kinds.ts'
import type { IsUnknown, NarrowTo } from './narrow-to.ts'
import type { Derived, Pending } from './recursive.ts'

/** What refers to a definition that is still being worked out is derived when that is done. */
export type Derive<How, A, B> = true extends IsPending<A> | IsPending<B>
  ? How extends '&'
    ? true extends IsUnknown<A> | IsUnknown<B>
      ? Apply<How, A, B>
      : Derived<How, A, B> | (Extract<A, undefined> & B)
    : Derived<How, A, B>
  : Apply<How, A, B>

export type IsPending<T> = IsUnknown<T> extends true ? false : T extends Pending ? true : false

export type Apply<How, A, B> = How extends '&'
  ? NarrowTo<A, B>
  : How extends '...'
    ? Merged<IsUnknown<A> extends true ? object : A, B>
    : How extends 'member'
      ? A extends readonly (infer Member)[]
        ? Member
        : unknown
      : IsUnknown<A> extends true
        ? object
        : How extends 'Partial'
          ? AllOptional<A>
          : How extends 'Required'
            ? AllRequired<A>
            : [B] extends [string | number]
              ? string extends B
                ? object
                : How extends 'Pick'
                  ? Picked<A, `${B}`>
                  : Omitted<A, `${B}`>
              : object

/** As for `{}`. It also takes the name off a mapped type, so that a hover shows the fields. */
type OrObject<T> = [keyof T] extends [never] ? object : T

type AllOptional<T> = T extends unknown ? OrObject<{ [K in keyof T]?: T[K] | undefined }> : never

type AllRequired<T> = T extends unknown
  ? OrObject<{ [K in keyof T]-?: string extends K ? T[K] : Present<T[K]> }>
  : never

type Present<T> = IsUnknown<T> extends true ? KindTypes['any'] | null : Exclude<T, undefined>

type Picked<T, Key> = T extends unknown
  ? OrObject<{ [K in keyof T as Spelled<K> extends Key ? K : never]: T[K] }>
  : never

type Omitted<T, Key> = T extends unknown
  ? OrObject<{ [K in keyof T as Spelled<K> extends Key ? never : K]: T[K] }>
  : never

type Spelled<K> = K extends number ? `${K}` : K

/** A later field of unknown name may replace any earlier one. */
type Merged<A, B> = IsUnknown<B> extends true ? object : MergedEach<Fields<A>, Fields<B>>

/** `exact {}` forbids every key, but not once it is spread. */
type Fields<T> = T extends Record<string, never> ? (string extends keyof T ? object : T) : T

type MergedEach<A, B> = A extends unknown
  ? B extends unknown
    ? string extends keyof A | keyof B
      ? WithOthers<Replaced<Named<A>, Named<B>>, OthersOf<string extends keyof B ? B : A>>
      : Flat<Replaced<A, B>>
    : never
  : never

type Replaced<A, B> = {
  [K in keyof A as Spelled<K> extends Spelled<keyof B> ? never : K]: A[K]
} & B

type Named<T> = { [K in keyof T as string extends K ? never : K]: T[K] }

type OthersOf<T> = T[string & keyof T]

/** TypeScript's index signature also covers the fields, so it has to take their types. */
type WithOthers<T, Others> = Flat<T & { [key: string]: Others | Exclude<T[keyof T], Others> }>

type Flat<T> = OrObject<{ [K in keyof T]: T[K] }>
