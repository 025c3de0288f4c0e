import { moduleOf } from './module.ts'
import * as original from './original.ts'
import type * as Types from './types.ts'
import { assertPropTypes, isInvalid, validate } from './validate.ts'

export * from './original.ts'
export type * from './types.ts'
export type { IsInvalidOptions, ValidationError } from './validate.ts'
export { assertPropTypes, isInvalid, PropTypes, validate }

type Original = typeof original

interface Module extends Original {
  validate: typeof validate
  isInvalid: typeof isInvalid
  assertPropTypes: typeof assertPropTypes
  PropTypes: Module
}

// A spread outside a function would keep every validator in a bundle that names only a few.
function createModule(): Module {
  return moduleOf({ ...original, validate, isInvalid, assertPropTypes })
}

const PropTypes: Module = /* @__PURE__ */ createModule()

// eslint-disable-next-line @typescript-eslint/no-namespace -- people write PropTypes.InferProps
declare namespace PropTypes {
  type InferProps<V> = Types.InferProps<V>
  type InferPropsInner<V> = Types.InferPropsInner<V>
  type IsOptional<T> = Types.IsOptional<T>
  type AwaitedReactNodeLike = Types.AwaitedReactNodeLike
  type InferType<V> = Types.InferType<V>
  type OptionalKeys<V> = Types.OptionalKeys<V>
  type RequiredKeys<V> = Types.RequiredKeys<V>
  type ReactComponentLike = Types.ReactComponentLike
  type ReactElementLike = Types.ReactElementLike
  type ReactNodeArray = Types.ReactNodeArray
  type ReactNodeLike = Types.ReactNodeLike
  type Requireable<T> = Types.Requireable<T>
  type ValidationMap<T> = Types.ValidationMap<T>
  type Validator<T> = Types.Validator<T>
  type WeakValidationMap<T> = Types.WeakValidationMap<T>
}

export default PropTypes
