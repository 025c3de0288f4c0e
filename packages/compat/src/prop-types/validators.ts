import * as composites from '../core/react/composites.ts'
import * as leaves from '../core/react/leaves.ts'
import { misusedOneOf, misusedOneOfType } from '../core/react/misuse.ts'
import { className } from '../core/react/type-names.ts'
import type {
  AnyFunction,
  AnyValue,
  InferProps,
  InferType,
  ReactComponentLike,
  ReactElementLike,
  ReactNodeLike,
  TypeSpecs,
  Validator,
  ValidatorLike,
} from '../core/react/types.ts'
import { toValidator, type AnyValidator } from '../core/react/validator.ts'
import type { Constructor } from '../core/tests.ts'
import { requireable, type Requireable } from './requireable.ts'

export type ValidationMap<T> = { [K in keyof T]?: Validator<T[K]> }

/** A ValidationMap in which an optional or nullable property may have an optional validator. */
export type WeakValidationMap<T> = {
  [K in keyof T]?: Validator<T[K] | (T[K] extends NonNullable<T[K]> ? never : null | undefined)>
}

function primitive<T>(name: Parameters<typeof leaves.primitive>[0]): Requireable<T> {
  return requireable(name, leaves.primitive(name))
}

export const array: Requireable<AnyValue[]> = /* @__PURE__ */ primitive('array')
export const bigint: Requireable<bigint> = /* @__PURE__ */ primitive('bigint')
export const bool: Requireable<boolean> = /* @__PURE__ */ primitive('boolean')
export const func: Requireable<AnyFunction> = /* @__PURE__ */ primitive('function')
export const number: Requireable<number> = /* @__PURE__ */ primitive('number')
export const object: Requireable<object> = /* @__PURE__ */ primitive('object')
export const string: Requireable<string> = /* @__PURE__ */ primitive('string')
export const symbol: Requireable<symbol> = /* @__PURE__ */ primitive('symbol')
export const any: Requireable<AnyValue> = /* @__PURE__ */ requireable('any', leaves.anything)
export const node: Requireable<ReactNodeLike> = /* @__PURE__ */ requireable(
  'node',
  /* @__PURE__ */ leaves.node(),
)
export const element: Requireable<ReactElementLike> = /* @__PURE__ */ requireable(
  'element',
  /* @__PURE__ */ leaves.element(),
)
export const elementType: Requireable<ReactComponentLike> = /* @__PURE__ */ requireable(
  'elementType',
  /* @__PURE__ */ leaves.elementType(),
)

export function instanceOf<T>(type: Constructor<T>): Requireable<T> {
  return requireable(className(type), leaves.instanceOf(type))
}

export function oneOf<const T>(values: readonly T[]): Requireable<T>
export function oneOf(...args: unknown[]): Validator<unknown> {
  const misuse = misusedOneOf(args)
  return misuse ? toValidator(misuse) : requireable('enum', leaves.oneOf(args[0] as unknown[]))
}

export function oneOfType<V extends ValidatorLike>(
  branches: readonly V[],
): Requireable<NonNullable<InferType<V>>>
export function oneOfType(branches: readonly AnyValidator[]): Validator<unknown> {
  const misuse = misusedOneOfType(branches)
  return misuse ? toValidator(misuse) : requireable('union', composites.oneOfType(branches))
}

export function arrayOf<V extends ValidatorLike>(member: V): Requireable<InferType<V>[]>
export function arrayOf<T>(member: Validator<T>): Requireable<T[]>
export function arrayOf(member: unknown): Validator<unknown> {
  return requireable('array', composites.arrayOf(member))
}

export function objectOf<V extends ValidatorLike>(
  member: V,
): Requireable<{ [key: string]: InferType<V> }>
export function objectOf<T>(member: Validator<T>): Requireable<{ [key: string]: T }>
export function objectOf(member: unknown): Validator<unknown> {
  return requireable('object', composites.objectOf(member))
}

export function shape<P extends TypeSpecs>(fields: P): Requireable<InferProps<P>> {
  return requireable('object', composites.shape(fields))
}

export function exact<P extends TypeSpecs>(fields: P): Requireable<InferProps<P>> {
  return requireable('object', composites.exact(fields))
}
