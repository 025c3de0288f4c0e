// A type cannot be made to hold itself, only to unfold when it is looked into. So a recursive
// definition is first worked out as a template, with a `Ref` wherever it refers back. Each cycle
// then passes through one of the `Recursive` types, which are public: a declaration file would
// write `any` for a cycle that it cannot name.
import type { Tenfold } from '../language/text.ts'
import type { IsUnion } from '../unions.ts'
import type { Apply } from './derive.ts'
import type { IsUnknown } from './narrow-to.ts'

/** Inside the arguments of `Recursive`: the values of this definition, except undefined. */
export interface Ref<Name> {
  '~ref': Name
}

/** Inside the arguments of `Recursive`: `Partial<A>`, `A & B` or the like, of a `Ref`. */
export interface Derived<How, A, B> {
  '~derived': [How, A, B]
}

export type Pending = { '~ref': unknown } | { '~derived': unknown }

/** An object that holds itself. `Which` is one of the `Definitions` by name, or a branch of one. */
export type Recursive<Which, Definitions> = {
  [K in keyof Template<Which, Definitions>]: Tie<Template<Which, Definitions>[K], Definitions>
}

/** An array that holds itself. */
export type RecursiveArray<Member, Definitions> = Tie<Member, Definitions>[]

/** A tuple, a Map or a Set that holds itself. Only the `&` keeps this name on it. */
export type RecursiveCollection<T, Definitions> = Collection<T, Definitions> & object

type Template<Which, Definitions> = Which extends keyof Definitions ? Definitions[Which] : Which

/** The template with its references filled in. What came from elsewhere is left as it is. */
export type Tie<T, Definitions> =
  IsUnknown<T> extends true
    ? T
    : T extends Pending
      ? Enter<Exclude<Unfold<T, Definitions>, undefined>, Definitions, Shorthand<T, Definitions>>
      : IsTemplate<T> extends false
        ? T
        : T extends readonly unknown[] | Record<string, unknown>
          ? { [K in keyof T]: Tie<T[K], Definitions> }
          : Collection<T, Definitions>

/** The definition's name, if it has one branch only. */
type Shorthand<T, Definitions> =
  T extends Ref<infer Name extends keyof Definitions>
    ? true extends IsUnion<Definitions[Name]>
      ? never
      : Definitions[Name] extends Pending
        ? never
        : Name
    : never

type Enter<T, Definitions, Name> =
  IsTemplate<T> extends false ? T : EnterBranch<T, Definitions, Name>

type EnterBranch<T, Definitions, Name> = T extends unknown
  ? IsTemplate<T> extends false
    ? T
    : T extends Record<string, unknown>
      ? Recursive<[Name] extends [never] ? T : Name, Definitions>
      : T extends (infer Member)[]
        ? [Member[], keyof T & '0'] extends [T, never]
          ? RecursiveArray<Member, Definitions>
          : RecursiveCollection<T, Definitions>
        : RecursiveCollection<T, Definitions>
  : never

/** The branches that a type has, as templates. A longer chain than ten is given up. */
export type Unfold<T, Definitions, Turns extends string = ''> =
  Turns extends Tenfold<'.'>
    ? unknown
    : T extends Ref<infer Name>
      ? Unfold<Definitions[Name & keyof Definitions], Definitions, `${Turns}.`>
      : T extends Derived<infer How, infer A, infer B>
        ? Apply<How, Unfold<A, Definitions, `${Turns}.`>, Unfold<B, Definitions, `${Turns}.`>>
        : T

/** TypeScript leaves the members of each of these for later. */
type Collection<T, D> =
  T extends Map<infer Key, infer Member>
    ? Map<Tie<Key, D>, Tie<Member, D>>
    : T extends Set<infer Member>
      ? Set<Tie<Member, D>>
      : T extends unknown[]
        ? Tuple<T, D>
        : T extends Iterable<infer Member>
          ? ArrayLike<Tie<Member, D>> & Iterable<Tie<Member, D>>
          : T

/** Only a tuple that is written out can be left for later. Any other is an array that acts as one. */
type Tuple<T extends unknown[], D> = number extends T['length']
  ? T extends [infer A, ...infer Rest]
    ? Rest[number][] extends Rest
      ? '0' extends keyof Rest
        ? TupleLike<T, D>
        : [Tie<A, D>, ...Tie<Rest[number], D>[]]
      : Rest extends [infer B, ...infer More]
        ? '0' extends keyof More
          ? TupleLike<T, D>
          : [Tie<A, D>, Tie<B, D>, ...Tie<More[number], D>[]]
        : TupleLike<T, D>
    : TupleLike<T, D>
  : T extends [infer A]
    ? [Tie<A, D>]
    : T extends [infer A, infer B]
      ? [Tie<A, D>, Tie<B, D>]
      : T extends [infer A, infer B, infer C]
        ? [Tie<A, D>, Tie<B, D>, Tie<C, D>]
        : TupleLike<T, D>

type TupleLike<T extends unknown[], D> = Tie<T[number], D>[] & {
  [K in keyof T as K extends `${number}` | 'length' ? K : never]: Tie<T[K], D>
}

/** Whether there is a reference in the type. It looks level by level, as deep as a text can nest. */
type IsTemplate<T, Turns extends string = ''> = [Objects<T>] extends [never]
  ? false
  : [Extract<Objects<T>, Pending>] extends [never]
    ? Turns extends `${Tenfold<'..'>}..`
      ? false
      : IsTemplate<Inside<Objects<T>>, `${Turns}.`>
    : true

type Objects<T> = 0 extends 1 & T ? never : Extract<T, object>

/** No interface or class is a `Record`, and no template is either of those. */
type Inside<T> = T extends readonly unknown[]
  ? { [K in keyof T]: Objects<T[K]> }[number]
  : T extends Record<string, unknown>
    ? { [K in keyof T]-?: Objects<T[K]> }[keyof T]
    : T extends Map<infer Key, infer Member>
      ? Objects<Key> | Objects<Member>
      : T extends Iterable<infer Member>
        ? Objects<Member>
        : never
