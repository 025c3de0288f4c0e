import type { KindTypes } from './kinds.ts'
import type { Failing, Frozen } from './passing.ts'
import type { TypeOf } from './type-of.ts'

export type Primitive = string | number | boolean | bigint | symbol | null | undefined

/** `unknown`, in parts that can be told apart. */
export type Everything = KindTypes['any'] | null | undefined

/** What no shape accepts, whatever properties it has. */
export type NoRecord = Primitive | readonly unknown[] | KindTypes['function']

/** What has a kind other than `object`, as far as a type can tell. */
export type NoObject =
  NoRecord | KindTypes['date' | 'regexp' | 'promise' | 'arraybuffer'] | Collection

type Collection = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | ArrayBufferView

/** What is left of the type `V` once its values have passed the node. */
export type Narrow<V, Node> = Node extends { form: 'all'; members: infer Members }
  ? NarrowByEach<V, Members>
  : Node extends { form: 'not'; member: infer Member }
    ? [Member] extends [{ form: 'not'; member: infer Twice }]
      ? Narrow<V, Twice>
      : unknown extends V
        ? Everything extends Failing<Everything, Member>
          ? V
          : Failing<Everything, Member>
        : Failing<V, Member>
    : NarrowTo<
        Node extends { form: 'shape' }
          ? Without<V, NoRecord>
          : Node extends { name: 'object' | 'record' }
            ? Without<V, NoObject>
            : V,
        TypeOf<Node>
      >

type Without<V, Other> = unknown extends V ? V : V extends Other ? never : V

type NarrowByEach<V, Members> = Members extends [infer First, ...infer Rest]
  ? NarrowByEach<Narrow<V, First>, Rest>
  : V

/** Like a type guard, but what `V` says beyond `T` is kept. */
export type NarrowTo<V, T> = unknown extends T
  ? V
  : unknown extends V
    ? T
    : T extends unknown
      ? [Related<V, T>] extends [never]
        ? Overlap<V, T>
        : Related<V, T> | Overlap<Alike<V, T>, T>
      : never

type Related<V, T> = V extends T
  ? V
  : [V, T] extends [readonly unknown[], unknown[]]
    ? RelatedList<V, T>
    : T extends V
      ? T extends Primitive
        ? T
        : keyof V extends keyof T
          ? T
          : V & T
      : never

/** A readonly array stays readonly. */
type RelatedList<V, T> =
  V extends Readonly<T> ? V : T extends V ? (V extends unknown[] ? T : Readonly<T>) : never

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
      ? V & T
      : true extends Clash<V, T, keyof V & keyof T>
        ? never
        : V & T

type Clash<V, T, Key> = Key extends keyof V & keyof T
  ? [V[Key] & T[Key]] extends [never]
    ? string extends Key
      ? false
      : true
    : false
  : never

/** Changes nothing. It tells TypeScript what `Narrowed` is while `V` is still generic. */
export type Bounded<Narrowed, V, T> = [Narrowed] extends [V & Frozen<T>] ? Narrowed : V & Frozen<T>
