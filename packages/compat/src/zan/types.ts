import * as composites from '../core/react/composites.ts'
import * as leaves from '../core/react/leaves.ts'
import { misusedOneOf, misusedOneOfType } from '../core/react/misuse.ts'
import type * as React from '../core/react/types.ts'
import type { InferProps, InferType, TypeSpecs, ValidatorLike } from '../core/react/types.ts'
import type { AnyValidator } from '../core/react/validator.ts'
import type { Constructor } from '../core/tests.ts'
import { checker, checkerCreator, type Checker } from './checker.ts'
import { exactShape } from './exact-shape.ts'

export interface Types {
  any: Checker<React.AnyValue>
  array: Checker<React.AnyValue[]>
  bigint: Checker<bigint>
  bool: Checker<boolean>
  element: Checker<React.ReactElementLike>
  elementType: Checker<React.ReactComponentLike>
  func: Checker<React.AnyFunction>
  node: Checker<NonNullable<React.ReactNodeLike>>
  number: Checker<number>
  object: Checker<object>
  string: Checker<string>
  symbol: Checker<symbol>
  instanceOf: <T>(type: Constructor<T>) => Checker<T>
  oneOf: <const T>(values: readonly T[]) => Checker<T>
  oneOfType: <V extends ValidatorLike>(branches: readonly V[]) => Checker<NonNullable<InferType<V>>>
  arrayOf: <V extends ValidatorLike>(member: V) => Checker<InferType<V>[]>
  objectOf: <V extends ValidatorLike>(member: V) => Checker<{ [key: string]: InferType<V> }>
  shape: <P extends TypeSpecs>(fields: P) => Checker<InferProps<P>>
  exact: <P extends TypeSpecs>(fields: P) => Checker<InferProps<P>>
  exactShape: <P extends TypeSpecs>(fields: P) => Checker<InferProps<P>>
}

function createTypes(): Record<keyof Types, unknown> {
  return {
    any: checker(leaves.anything),
    array: checker(leaves.primitive('array')),
    bigint: checker(leaves.primitive('bigint')),
    bool: checker(leaves.primitive('boolean')),
    element: checker(leaves.element()),
    elementType: checker(leaves.elementType()),
    func: checker(leaves.primitive('function')),
    node: checker(leaves.node()),
    number: checker(leaves.primitive('number')),
    object: checker(leaves.primitive('object')),
    string: checker(leaves.primitive('string')),
    symbol: checker(leaves.primitive('symbol')),
    instanceOf: checkerCreator(leaves.instanceOf),
    oneOf: checkerCreator(
      (...args: unknown[]) => misusedOneOf(args) ?? leaves.oneOf(args[0] as unknown[]),
    ),
    oneOfType: checkerCreator(
      (branches: AnyValidator[]) => misusedOneOfType(branches) ?? composites.oneOfType(branches),
    ),
    arrayOf: checkerCreator(composites.arrayOf),
    objectOf: checkerCreator(composites.objectOf),
    shape: checkerCreator(composites.shape),
    exact: checkerCreator(composites.exact),
    exactShape: checkerCreator(exactShape),
  }
}

export const types = /* @__PURE__ */ createTypes() as Types
