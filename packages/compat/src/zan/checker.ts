import { fault, foreignFault, fullName, invalid } from '../core/react/site.ts'
import type { PropCheck, Site } from '../core/react/site.ts'
import type { AnyValue, Validator, ValidatorLike } from '../core/react/types.ts'
import { callForeign, toValidator, type AnyValidator } from '../core/react/validator.ts'
import { isError } from '../core/tests.ts'
import { text } from '../core/text.ts'

interface Modifiers<T> {
  isOptional: OptionalChecker<T>
  isRequired: Checker<T>
  inspectIsOptional(): boolean
  inspectArgs(): unknown[]
  /** The function that created this checker, or the checker itself if it takes no arguments. */
  inspectType(): unknown
}

export interface Checker<T> extends Validator<T>, Modifiers<T> {}

export interface OptionalChecker<T> extends Validator<T | null | undefined>, Modifiers<T> {}

const missing: PropCheck = (value, site) => {
  const { location, componentName } = site.run
  const message = (): string =>
    `Required ${location} \`${fullName(site)}\` was not specified in \`${componentName}\`.`
  return fault(value, site, 'required', message)
}

export function checker<T>(check: PropCheck, creator?: unknown, args: unknown[] = []): Checker<T> {
  const variant = (optional: boolean): Checker<T> => {
    const self = toValidator((value, site) => {
      if (value !== undefined && value !== null) return check(value, site)
      return optional ? undefined : missing(value, site)
    }) as Checker<T>
    self.inspectIsOptional = (): boolean => optional
    self.inspectArgs = (): unknown[] => [...args]
    self.inspectType = (): unknown => creator ?? self
    return self
  }
  const required = variant(false)
  const optional = variant(true)
  required.isRequired = optional.isRequired = required
  required.isOptional = optional.isOptional = optional
  return required
}

export function checkerCreator<Args extends unknown[], T>(
  create: (...args: Args) => PropCheck,
): (...args: Args) => Checker<T> {
  return function creator(...args) {
    return checker(create(...args), creator, args)
  }
}

/** Puts a message of the user's own after the opening that says which value it is about. */
export function explain(value: unknown, site: Site, message: string): string {
  return `${invalid(site, ` of value \`${text(value)}\``)}: ${message}`
}

function customCheck(validator: ValidatorLike): PropCheck {
  if (typeof validator !== 'function') {
    throw new TypeError(`A custom checker must be a function, got ${typeof validator}`)
  }
  return (value, site) => {
    const result = callForeign(validator as AnyValidator, site)
    if (!result) return undefined
    // The user's own Error is kept, for its class and its properties.
    const error = isError(result) ? result : new Error(text(result))
    if (!/^(Invalid|Required) /.test(error.message)) {
      Reflect.set(error, 'message', explain(value, site, error.message))
    }
    return foreignFault(value, site, error)
  }
}

export function createCustomChecker<T = AnyValue>(validator: ValidatorLike): Checker<T> {
  return checker(customCheck(validator))
}

export function createCustomCheckerCreator<Args extends unknown[], T = AnyValue>(
  create: (...args: Args) => ValidatorLike,
): (...args: Args) => Checker<T> {
  return checkerCreator((...args: Args) => customCheck(create(...args)))
}
