/**
 * While a type is generic, TypeScript reasons about what is computed from it by following every
 * branch of every rule, for minutes. So results are looked up in interfaces whose variance is
 * declared, by a key that may be one of these: then there is nothing to learn, either way.
 */
export interface Opaque {
  anything: unknown
  nothing: never
}

interface Stages {
  presumed: 'presumed'
  [key: number]: 'real'
}

/**
 * A key that is 'real' once none of these types is generic. Until then a lookup by it keeps its
 * name, nothing is inferred through it, and TypeScript takes the key for 'presumed', since it
 * leaves a branch of `any` out of a constraint.
 */
export type Stage<A, B = never, C = never> = Stages[[A, B, C, 0] extends [never, never, never, 1]
  ? 'presumed'
  : // eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
    any]

/** Generic for as long as `T` is. Unlike `T`, it is swallowed by no union. */
export type Waiting<T> = [T] extends [never] ? 0 : 0
