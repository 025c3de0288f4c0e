/* eslint-disable @typescript-eslint/no-explicit-any --
   Code typed against @types/prop-types and @types/react relies on `any` in these places. */

/** A validator of values of type T. A plain function of this signature is a custom one. */
export interface Validator<T> {
  (
    props: { [key: string]: any },
    propName: string,
    // A caller may leave these out, and yet a custom validator may take them for strings.
    componentName?: any,
    location?: any,
    propFullName?: any,
  ): Error | null
  /** For inference only. Not a symbol, of which each entry point's declarations would have their own. */
  '~accepts'?: { type: T } | undefined
}

/** What a spec may hold: one of ours, the original's, or a function that returns nothing on success. */
export type ValidatorLike = (
  props: any,
  propName: any,
  componentName: string,
  location: string,
  propFullName: string,
) => Error | null | undefined | void

export type TypeSpecs = { readonly [key: string]: ValidatorLike | undefined }

export type InferType<V> = '~accepts' extends keyof V
  ? V extends Validator<infer T>
    ? T
    : any
  : any

export type IsOptional<T> = undefined extends T ? true : false

export type InferPropsInner<V> = { [K in keyof V]-?: InferType<NonNullable<V[K]>> }

export type OptionalKeys<V> = {
  [K in keyof V]-?: undefined extends InferType<NonNullable<V[K]>> ? K : never
}[keyof V]

export type RequiredKeys<V> = Exclude<keyof V, OptionalKeys<V>>

export type InferProps<V> = { [K in RequiredKeys<V>]: InferType<NonNullable<V[K]>> } & {
  [K in OptionalKeys<V>]?: InferType<NonNullable<V[K]>>
}

export type AnyValue = any

export type AnyFunction = (...args: any[]) => any

export type ReactComponentLike = string | ((props: any) => any) | (new (...args: any[]) => any)

export interface ReactElementLike {
  type: ReactComponentLike
  props: unknown
  key: string | null
}

export type ReactNodeArray = Iterable<ReactNodeLike>

export type ReactNodeLike =
  ReactElementLike | Iterable<ReactNodeLike> | string | number | boolean | null | undefined

/** The same, since `node` takes no promise. */
export type AwaitedReactNodeLike = ReactNodeLike
