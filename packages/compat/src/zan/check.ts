import { invalid } from '../core/react/site.ts'
import type { ValidatorLike } from '../core/react/types.ts'
import { runValidator, type AnyValidator } from '../core/react/validator.ts'
import { isError } from '../core/tests.ts'

function checkValue(type: AnyValidator, value: unknown, label: unknown): Error | null {
  // The curried form is passed to `map`, which supplies an index for the label.
  const componentName = label && typeof label === 'string' ? label : 'zan-check'
  const run = { componentName, location: 'prop', strict: true, faults: undefined }
  const fault = runValidator(type, value, { holder: { value }, key: 'value', parent: 'value', run })
  if (!fault) return null
  const result = fault.result()
  return isError(result) ? result : new Error(`${invalid(fault.site)}.`, { cause: result })
}

/** Null for a valid value, else an Error. Works in production too. */
export function check(type: ValidatorLike): (value: unknown, label?: string) => Error | null
export function check(type: ValidatorLike, value: unknown, label?: string): Error | null
export function check(type: unknown, ...rest: unknown[]): unknown {
  if (typeof type !== 'function') {
    throw new TypeError(`check() takes a type checker, got ${typeof type}`)
  }
  const curried = (value: unknown, label?: unknown): Error | null =>
    checkValue(type as AnyValidator, value, label)
  return rest.length > 0 ? curried(rest[0], rest[1]) : curried
}
