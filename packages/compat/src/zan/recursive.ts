import { isRecord } from '../../../runtime/src/values/kind-of.ts'
import type { InferProps, InferType, TypeSpecs, ValidatorLike } from '../core/react/types.ts'
import type { Checker } from './checker.ts'
import { types } from './types.ts'

type Nested<Spec> = Spec extends ValidatorLike
  ? Spec
  : Spec extends readonly (infer Member)[]
    ? Checker<InferType<Nested<Member>>[]>
    : Spec extends object
      ? Checker<InferProps<Fields<Spec>>>
      : Spec

type Fields<Spec> = { [K in keyof Spec]: Nested<Spec[K]> }

export type Recursive<Spec> = Spec extends ValidatorLike | readonly unknown[]
  ? Nested<Spec>
  : Fields<Spec>

function fields(spec: object): TypeSpecs {
  const entries = Object.entries(spec).map(([key, member]) => [key, nested(member)])
  return Object.fromEntries(entries) as TypeSpecs
}

function nested(spec: unknown): unknown {
  if (Array.isArray(spec)) return types.arrayOf(nested(spec[0]) as ValidatorLike)
  return isRecord(spec) ? types.shape(fields(spec)) : spec
}

/** Turns `[x]` into `arrayOf(x)` and objects into shapes, except the top one: that is `propTypes`. */
export function recursive<Spec>(spec: Spec): Recursive<Spec> {
  return (isRecord(spec) ? fields(spec) : nested(spec)) as Recursive<Spec>
}
