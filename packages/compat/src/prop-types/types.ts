// The names of @types/prop-types.
export type {
  AwaitedReactNodeLike,
  InferProps,
  InferPropsInner,
  InferType,
  IsOptional,
  OptionalKeys,
  ReactComponentLike,
  ReactElementLike,
  ReactNodeArray,
  ReactNodeLike,
  RequiredKeys,
  Validator,
} from '../core/react/types.ts'
export type { Requireable } from './requireable.ts'
export type { ValidationMap, WeakValidationMap } from './validators.ts'
