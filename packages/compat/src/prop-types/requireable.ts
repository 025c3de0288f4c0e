import { fault, fullName, type PropCheck } from '../core/react/site.ts'
import type { Validator } from '../core/react/types.ts'
import { toValidator } from '../core/react/validator.ts'

export interface Requireable<T> extends Validator<T | undefined | null> {
  isRequired: Validator<NonNullable<T>>
}

function missing(expected: string): PropCheck {
  return (value, site) => {
    const message = (): string =>
      `The ${site.run.location} \`${fullName(site)}\` is marked as required in ` +
      `\`${site.run.componentName}\`, but its value is \`${value}\`.`
    return fault(value, site, expected, message)
  }
}

export function requireable<T>(expected: string, check: PropCheck): Requireable<T> {
  const reject = missing(expected)
  const optional = toValidator((value, site) =>
    value === undefined || value === null ? undefined : check(value, site),
  ) as Requireable<T>
  optional.isRequired = toValidator((value, site) =>
    value === undefined || value === null ? reject(value, site) : check(value, site),
  )
  return optional
}
