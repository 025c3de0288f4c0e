// The main entry point promises real validators in production, so no bundler may drop them.
import stubs from './factoryWithThrowingShims.ts'
import { moduleOf, type Module } from './module.ts'
import * as original from './original.ts'
import type * as Types from './types.ts'

export type * from './types.ts'
export { PropTypes }

const PropTypes: Module<typeof original> =
  process.env.NODE_ENV === 'production' ? stubs() : moduleOf(original)

export const {
  any,
  array,
  arrayOf,
  bigint,
  bool,
  checkPropTypes,
  element,
  elementType,
  exact,
  func,
  instanceOf,
  node,
  number,
  object,
  objectOf,
  oneOf,
  oneOfType,
  resetWarningCache,
  shape,
  string,
  symbol,
} = PropTypes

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
