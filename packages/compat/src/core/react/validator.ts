import { hiddenSlot } from '../hidden-slot.ts'
import { SECRET } from './secret.ts'
import { fault, foreignFault, fullName, type Fault, type PropCheck, type Site } from './site.ts'
import { ANONYMOUS } from './type-names.ts'
import type { Validator } from './types.ts'

export type AnyValidator = (...args: unknown[]) => unknown

const checks = /* @__PURE__ */ hiddenSlot<PropCheck>()

/** Gives a check the signature that React calls. */
export function toValidator<T>(check: PropCheck): Validator<T> {
  const validator: Validator<T> = (props, key, componentName, location, propFullName) => {
    const run = {
      componentName: componentName || ANONYMOUS,
      location: location as string,
      strict: false,
      faults: undefined,
    }
    const found = check(props[key], { holder: props, key, parent: `${propFullName || key}`, run })
    return found ? (found.result() as Error) : null
  }
  checks.set(validator, check)
  return validator
}

export function callForeign(validator: AnyValidator, site: Site): unknown {
  const { componentName, location } = site.run
  return validator(site.holder, site.key, componentName, location, fullName(site), SECRET)
}

/**
 * In production the original prop-types and airbnb-prop-types export stubs that accept anything.
 * A stub is its own `isRequired`, and yet lets the value be missing.
 */
function isStub(validator: AnyValidator & { isRequired?: unknown }, site: Site): boolean {
  return validator.isRequired === validator && !callForeign(validator, { ...site, holder: {} })
}

function stubFault(value: unknown, site: Site): Fault {
  const message = (): string =>
    `The validator of ${site.run.location} \`${fullName(site)}\` is a production stub that ` +
    'checks nothing. Take it from `tersetype/compat/prop-types`.'
  return fault(value, site, 'validator', message)
}

function runForeign(
  validator: AnyValidator,
  value: unknown,
  site: Site,
  fails: (result: unknown) => boolean,
): Fault | undefined {
  const result = callForeign(validator, site)
  if (fails(result)) return foreignFault(value, site, result)
  return site.run.strict && isStub(validator, site) ? stubFault(value, site) : undefined
}

/** Runs a validator, ours or not. `fails` says which results of a custom one are failures. */
export function runValidator(
  validator: AnyValidator,
  value: unknown,
  site: Site,
  fails: (result: unknown) => boolean = Boolean,
): Fault | undefined {
  const check = checks.get(validator)
  return check ? check(value, site) : runForeign(validator, value, site, fails)
}

/** `runValidator` for a validator that is known in advance. */
export function toCheck(validator: AnyValidator): PropCheck {
  const foreign: PropCheck = (value, site) => runForeign(validator, value, site, Boolean)
  return checks.get(validator) ?? foreign
}
