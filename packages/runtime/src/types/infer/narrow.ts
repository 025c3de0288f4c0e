import type { KindTypes } from '../language/kinds.ts'
import type { Derive, IsPending } from './derive.ts'
import type { IsUnknown, NarrowTo } from './narrow-to.ts'
import type { Failing } from './passing.ts'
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
      : IsUnknown<V> extends true
        ? Everything extends Failing<Everything, Member>
          ? V
          : Failing<Everything, Member>
        : Failing<V, Member>
    : NarrowTo<
        Node extends { form: 'shape' } | { how: '...' | 'Partial' | 'Required' | 'Pick' | 'Omit' }
          ? Without<V, NoRecord>
          : Node extends { name: 'object' | 'record' }
            ? Without<V, NoObject>
            : V,
        TypeOf<Node>
      >

type Without<V, Other> = IsUnknown<V> extends true ? V : V extends Other ? never : V

type NarrowByEach<V, Members> = Members extends [infer First, ...infer Rest]
  ? NarrowByEach<
      true extends IsPending<V> | IsPending<TypeOf<First>>
        ? Derive<'&', V, TypeOf<First>>
        : Narrow<V, First>,
      Rest
    >
  : V
