import { kindOf } from '../../../runtime/src/values/kind-of.ts'
import type { Test } from './check.ts'

export type Constructor<T = unknown> = abstract new (...args: never[]) => T

export interface Bounds {
  min?: number
  max?: number
  /** Whether the bounds themselves are outside the range. */
  open?: boolean
}

export function kind(name: ReturnType<typeof kindOf>): Test {
  return (value) => kindOf(value) === name
}

/** Also true of an Error from another realm, and of one made by `Object.create`. */
export function isError(value: unknown): value is Error {
  return typeof value === 'object' && (value instanceof Error || kindOf(value) === 'error')
}

export function literal(
  values: readonly unknown[],
  same: (a: unknown, b: unknown) => boolean,
): Test {
  return (value) => {
    for (const candidate of values) if (same(candidate, value)) return true
    return false
  }
}

export function instance(type: Constructor): Test {
  return (value) => value instanceof type
}

/** Only a number beyond a bound fails, so whether NaN is a number is for `isNumber` to say. */
export function range(isNumber: Test, { min = NaN, max = NaN, open }: Bounds): Test {
  const isBeyond = (n: number): boolean => (open ? n <= min || n >= max : n < min || n > max)
  return (value) => isNumber(value) && !isBeyond(value as number)
}
