import { isRecord } from '../../../runtime/src/values/kind-of.ts'
import type { Holder } from '../core/check.ts'
import {
  fault,
  foreignFault,
  fullName,
  invalid,
  type Fault,
  type Site,
} from '../core/react/site.ts'
import { ANONYMOUS, preciseTypeName } from '../core/react/type-names.ts'
import type { InferProps, TypeSpecs } from '../core/react/types.ts'
import { runValidator, type AnyValidator } from '../core/react/validator.ts'
import { isError } from '../core/tests.ts'
import { text } from '../core/text.ts'
import { badResult, badSpec } from './messages.ts'

export interface ValidationError<Context = undefined> {
  /** Like `user.tags[0]`; empty when the values themselves are not an object. */
  path: string
  expectedType: string
  actualType: string
  errorString: string
  context: Context
}

export interface IsInvalidOptions<Context, Result> {
  context?: Context
  onValidationError?: (error: ValidationError<Context>) => Result
}

function checkOne(spec: unknown, site: Site): Fault | undefined {
  let value: unknown
  try {
    value = site.holder[site.key]
    if (typeof spec === 'function') return runValidator(spec as AnyValidator, value, site)
  } catch (error) {
    return foreignFault(value, site, isError(error) ? error : new Error(text(error)))
  }
  const { location, componentName } = site.run
  return fault(value, site, 'validator', () =>
    badSpec(`${site.key}`, spec, location, componentName),
  )
}

/** The first fault, or with `all` every one, in the order of the specs. */
function findFaults(
  typeSpecs: unknown,
  values: unknown,
  all: boolean,
  location = 'prop',
  componentName = ANONYMOUS,
): Fault[] {
  // Build tools strip `propTypes` in production, and no specs must not come to mean no checks.
  if (typeof typeSpecs !== 'object' || typeSpecs === null) {
    throw new TypeError(`Expected an object of validators, got ${preciseTypeName(typeSpecs)}`)
  }
  const faults: Fault[] = []
  const run = { componentName, location, strict: true, faults: all ? faults : undefined }
  if (!isRecord(values)) {
    const message = (): string =>
      `Invalid ${location} values of type \`${preciseTypeName(values)}\` supplied to ` +
      `\`${componentName}\`, expected \`object\`.`
    return [fault(values, { holder: {}, key: '', parent: '', run }, 'object', message)]
  }
  for (const key of Object.keys(typeSpecs)) {
    const found = checkOne((typeSpecs as Holder)[key], { holder: values, key, parent: key, run })
    if (found) faults.push(found)
    if (found && !all) break
  }
  return faults
}

function messageOf({ result, site }: Fault): string {
  const error = result()
  if (isError(error) && error.message) return error.message
  // An empty string would read as "valid" to the callers of isInvalid.
  if (isError(error)) return `${invalid(site)}.`
  return badResult(fullName(site), error, site.run.location, site.run.componentName)
}

/** Whether the values meet the specs, in production too. */
export function validate<P extends TypeSpecs>(typeSpecs: P, values: object): boolean
// Only what has no object type yet is narrowed: a value of the right type can still fail.
export function validate<P extends TypeSpecs>(
  typeSpecs: P,
  values: unknown,
): values is InferProps<P>
export function validate(typeSpecs: TypeSpecs, values: unknown): boolean {
  return findFaults(typeSpecs, values, false).length === 0
}

/** The first truthy result of `onValidationError`, by default the first message; else false. */
export function isInvalid<Context = undefined, Result = string>(
  typeSpecs: TypeSpecs,
  values: unknown,
  options?: IsInvalidOptions<Context, Result>,
): Result | false {
  const handle = options?.onValidationError
  for (const found of findFaults(typeSpecs, values, Boolean(handle))) {
    const errorString = messageOf(found)
    if (!handle) return errorString as Result
    const result = handle({
      path: fullName(found.site),
      expectedType: found.expected,
      actualType: preciseTypeName(found.value),
      errorString,
      context: options.context as Context,
    })
    if (result) return result
  }
  return false
}

/** Throws a TypeError for the first value that fails, in production too. */
export function assertPropTypes(
  typeSpecs: TypeSpecs,
  values: unknown,
  location = 'prop',
  componentName?: string,
): void {
  const [found] = findFaults(typeSpecs, values, false, location, componentName)
  if (found) throw new TypeError(`Failed ${location} type: ${messageOf(found)}`)
}
