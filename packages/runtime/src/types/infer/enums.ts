// TypeScript 5 and 6 find that the member of an enum has nothing in common with its own string.

/** `T`, ready to be intersected with `V`: where `V` has an enum, `T` has it for its literals. */
export type Beside<V, T> = T extends Respelled<V, T, '....'> ? T : Respelled<V, T, '....'>

type Respelled<V, T, Levels> = unknown extends V
  ? T
  : T extends string
    ? string extends T
      ? T
      : [MembersFor<V, T>] extends [never]
        ? T
        : MembersFor<V, T>
    : [T, Levels] extends [Record<string, unknown> | unknown[], `.${infer Left}`]
      ? { [K in keyof T]: Respelled<At<V, K>, T[K], Left> }
      : T

type MembersFor<V, T> = V extends T ? (T extends V ? never : V) : never

type At<V, K> = [K] extends [keyof NonNullable<V>] ? NonNullable<V>[K] : unknown
