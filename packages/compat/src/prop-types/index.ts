import type * as Types from '../core/react/types.ts'
import { checkPropTypes, resetWarningCache } from './check-prop-types.ts'
import { assertPropTypes, isInvalid, validate } from './validate.ts'
import * as validators from './validators.ts'

export type {
  InferProps,
  InferType,
  OptionalKeys,
  ReactComponentLike,
  ReactElementLike,
  ReactNodeArray,
  ReactNodeLike,
  RequiredKeys,
  Validator,
} from '../core/react/types.ts'
export type { IsInvalidOptions, ValidationError } from './validate.ts'
export * from './validators.ts'
export { assertPropTypes, checkPropTypes, isInvalid, PropTypes, resetWarningCache, validate }

type Validators = typeof validators

interface Module extends Validators {
  checkPropTypes: typeof checkPropTypes
  resetWarningCache: typeof resetWarningCache
  validate: typeof validate
  isInvalid: typeof isInvalid
  assertPropTypes: typeof assertPropTypes
  PropTypes: Module
}

function createModule(): Module {
  const functions = { checkPropTypes, resetWarningCache, validate, isInvalid, assertPropTypes }
  const module = { ...validators, ...functions } as Module
  module.PropTypes = module
  return module
}

const PropTypes: Module = /* @__PURE__ */ createModule()

// eslint-disable-next-line @typescript-eslint/no-namespace -- people write PropTypes.InferProps
declare namespace PropTypes {
  type InferProps<V> = Types.InferProps<V>
  type InferType<V> = Types.InferType<V>
  type OptionalKeys<V> = Types.OptionalKeys<V>
  type RequiredKeys<V> = Types.RequiredKeys<V>
  type ReactComponentLike = Types.ReactComponentLike
  type ReactElementLike = Types.ReactElementLike
  type ReactNodeArray = Types.ReactNodeArray
  type ReactNodeLike = Types.ReactNodeLike
  type Requireable<T> = validators.Requireable<T>
  type ValidationMap<T> = validators.ValidationMap<T>
  type Validator<T> = Types.Validator<T>
  type WeakValidationMap<T> = validators.WeakValidationMap<T>
}

export default PropTypes
