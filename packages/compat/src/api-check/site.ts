import type { Check } from '../core/check.ts'
import { hiddenSlot } from '../core/hidden-slot.ts'
import { isError } from '../core/tests.ts'
import type { CustomChecker, PlainChecker } from './types.ts'
import { getError, notAChecker } from './wording.ts'

/** The arguments that follow the value in a call of a checker. */
export interface Site {
  name: string | undefined
  location: string | null | undefined
  holder: unknown
}

/** Makes the Error on demand: most faults are dropped by a union or an optional argument. */
export type Fault = () => Error

export type ApiCheck = Check<Site, Fault>

const checks = /* @__PURE__ */ hiddenSlot<ApiCheck>()

export function toChecker(check: ApiCheck): PlainChecker {
  const checker: PlainChecker = (value, name, location, holder) =>
    check(value, { name, location, holder })?.()
  checks.set(checker, check)
  return checker
}

export function toCheck(checker: CustomChecker): ApiCheck {
  return (
    checks.get(checker) ?? ((value, site): Fault | undefined => runCustom(checker, value, site))
  )
}

export function run(checker: CustomChecker, value: unknown, site: Site): Fault | undefined {
  const check = checks.get(checker)
  return check ? check(value, site) : runCustom(checker, value, site)
}

function runCustom(checker: CustomChecker, value: unknown, site: Site): Fault | undefined {
  if (typeof checker !== 'function') throw notAChecker(checker)
  const result: unknown = (checker as PlainChecker)(value, site.name, site.location, site.holder)
  return isError(result) ? (): Error => result : undefined
}

export function mustBe(type: unknown): (value: unknown, site: Site) => Fault {
  return (_, site) => () => getError(site.name, site.location, type)
}
