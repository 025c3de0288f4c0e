import { noop } from './collections.ts'
import { toCheck, toChecker, type ApiCheck } from './site.ts'
import type { Checker, CheckerProperties, CustomChecker, PlainChecker } from './types.ts'
import type { TypeData } from './types.ts'
import { getCheckerDisplay, t, typeFunction, typeText } from './wording.ts'

type Modifiable = CustomChecker & Partial<Pick<Checker, 'optional' | 'nullable'>>

/** A new checker with the properties of `base`. */
function derive(base: CustomChecker, check: ApiCheck, disabled?: boolean): PlainChecker {
  return Object.assign(toChecker(disabled ? (noop as ApiCheck) : check), base)
}

export function getRequiredVersion(checker: CustomChecker, disabled?: boolean): PlainChecker {
  const check = toCheck(checker)
  const required: ApiCheck = (value, site) => {
    if (value !== undefined || checker.isOptional) return check(value, site)
    return () => {
      const where = site.location ? ` in ${t(site.location)}` : ''
      const type = typeText(getCheckerDisplay(checker, { short: true }))
      return new Error(`Required ${t(site.name)} not specified${where}. Must be ${type}`)
    }
  }
  return Object.assign(derive(checker, required, disabled), { originalChecker: checker })
}

function optionalType({ type }: CustomChecker): CheckerProperties['type'] {
  if (typeof type !== 'object' && typeof type !== 'function') return `${type} (optional)`
  const data = { ...type.__apiCheckData, optional: true } as TypeData
  return typeof type === 'function' ? typeFunction(data, type) : { ...type, __apiCheckData: data }
}

/** A variant of the checker that also accepts `exempt`. */
function lenient(
  checker: CustomChecker,
  exempt: null | undefined,
  disabled?: boolean,
): PlainChecker {
  const check = toCheck(checker)
  const lax: ApiCheck = (value, site) => (value === exempt ? undefined : check(value, site))
  const [flag, word] = exempt === null ? ['isNullable', 'nullable'] : ['isOptional', 'optional']
  return Object.assign(derive(checker, lax, disabled), {
    [flag]: true,
    displayName: `${checker.displayName} (${word})`,
    originalChecker: checker,
    type: optionalType(checker),
  })
}

export function addOptional(checker: Modifiable, disabled?: boolean): void {
  checker.optional = lenient(checker, undefined, disabled)
}

export function addNullable(checker: Modifiable, disabled?: boolean): void {
  checker.nullable = lenient(checker, null, disabled) as Checker['nullable']
  if (!checker.notOptional) addOptional(checker.nullable, disabled)
}

/** Makes a checker required, and gives it `.optional` and `.nullable`, unless it opts out. */
export function setupChecker(
  definition: CustomChecker,
  properties?: CheckerProperties,
  disabled?: boolean,
): Checker {
  const base: CustomChecker = disabled
    ? Object.assign(toChecker(noop as ApiCheck), { isNoop: true })
    : definition
  if (typeof base.type === 'string') base.shortType = base.type
  Object.assign(base, properties)
  base.displayName ||= `apiCheck ${t(base.shortType || base.type || base.name)} type checker`
  const checker = base.notRequired ? base : getRequiredVersion(base, disabled)
  if (!checker.notNullable) addNullable(checker, disabled)
  if (!checker.notOptional) addOptional(checker, disabled)
  return checker as Checker
}

/** Turns a check into one of an instance's checkers. */
export type Define = (check: ApiCheck, properties: CheckerProperties) => Checker

export function definer(disabled?: boolean): Define {
  return (check, properties) => setupChecker(toChecker(check), properties, disabled)
}
