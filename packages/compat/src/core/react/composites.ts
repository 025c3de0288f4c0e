import { custom, union, type Check, type Holder } from '../check.ts'
import { dictionary, list, shape as eachField, type Visit } from '../containers.ts'
import { isError } from '../tests.ts'
import { json } from '../text.ts'
import { isTyped, wrongType } from './leaves.ts'
import { fault, fullName, invalid, type Fault, type PropCheck, type Site } from './site.ts'
import { preciseTypeName } from './type-names.ts'
import { runValidator, toCheck, type AnyValidator } from './validator.ts'

/** Ends the walk at a fault, unless the run wants them all. */
function report(found: Fault | undefined, { run }: Site): Fault | undefined {
  if (!found || !run.faults) return found
  run.faults.push(found)
  return undefined
}

function member(validator: AnyValidator): Visit<string | number, Site, Fault> {
  const check = toCheck(validator)
  return (holder, key, site) => {
    const found = check(holder[key], { holder, key, parent: site, run: site.run })
    // Unlike a shape, these containers overlook a result that is not an Error.
    if (found?.foreign && !site.run.strict && !isError(found.result())) return undefined
    return report(found, site)
  }
}

function badNotation(creator: string): PropCheck {
  return (value, site) => {
    const subject = `Property \`${fullName(site)}\` of component \`${site.run.componentName}\``
    const message = (): string => `${subject} has invalid PropType notation inside ${creator}.`
    return fault(value, site, 'validator', message)
  }
}

export function arrayOf(validator: unknown): PropCheck {
  if (typeof validator !== 'function') return badNotation('arrayOf')
  const members = list(member(validator as AnyValidator))
  return custom(Array.isArray, wrongType('array', 'an array'), members)
}

export function objectOf(validator: unknown): PropCheck {
  if (typeof validator !== 'function') return badNotation('objectOf')
  const members = dictionary(member(validator as AnyValidator))
  return custom(isTyped('object'), wrongType('object', 'an object'), members)
}

function attempt(branch: AnyValidator, value: unknown, site: Site): Fault | undefined {
  const quiet = site.run.faults ? { ...site, run: { ...site.run, faults: undefined } } : site
  return runValidator(branch, value, quiet, isPresent)
}

function isPresent(result: unknown): boolean {
  return result !== undefined && result !== null
}

export function oneOfType(branches: readonly AnyValidator[]): PropCheck {
  return union(branches, attempt, (value, site, faults) => {
    const listed = faults.map((found) => found.listedType).filter((type) => type !== undefined)
    const hint = listed.length > 0 ? `, expected one of type [${listed.join(', ')}]` : ''
    const expected = faults.map((found) => found.expected).join(' | ')
    return fault(value, site, expected, () => `${invalid(site)}${hint}.`)
  })
}

function field(fields: Holder): Visit<string, Site, Fault> {
  return (holder, key, parent) => {
    const validator = fields[key]
    const site = { holder, key, parent, run: parent.run }
    if (typeof validator === 'function') {
      return report(runValidator(validator as AnyValidator, holder[key], site), parent)
    }
    const message = (): string => notAFunction(site, preciseTypeName(validator))
    return report(fault(holder[key], site, 'validator', message), parent)
  }
}

export function notAFunction(site: Site, received: string): string {
  const { componentName, location } = site.run
  return (
    `${componentName}: ${location} type \`${fullName(site)}\` is invalid; it must be a function, ` +
    `usually from the \`prop-types\` package, but received \`${received}\`.`
  )
}

function ofObject(walk: Check<Site, Fault, Holder>): PropCheck {
  return custom(isTyped('object'), wrongType('object', '`object`'), walk)
}

export function shape(fields: object): PropCheck {
  return ofObject(eachField(fields, field(fields as Holder)))
}

function unknownKey(fields: object, holder: Holder, key: string, parent: Site): Fault {
  const message = (): string =>
    `${invalid(parent, ` key \`${key}\``)}.\nBad object: ${json(holder, undefined, 2)}` +
    `\nValid keys: ${json(Object.keys(fields), undefined, 2)}`
  return fault(holder[key], { holder, key, parent, run: parent.run }, 'undefined', message)
}

export function exact(fields: object): PropCheck {
  const known = field(fields as Holder)
  const visit: Visit<string, Site, Fault> = (holder, key, site) =>
    Object.hasOwn(fields, key)
      ? known(holder, key, site)
      : report(unknownKey(fields, holder, key, site), site)
  // The value's own order decides which of several faults is the one reported.
  return ofObject((holder, site) => eachField({ ...holder, ...fields }, visit)(holder, site))
}
