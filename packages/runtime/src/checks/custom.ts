// Faults that the user's code reports: a rule's, and those of another library's schema.
import { NO_OTHER_KEY, VALID_VALUE, type Fault } from '../issues/fault.ts'
import { mistake } from '../language/mistakes.ts'
import { NO_DETAIL, type Check } from './check.ts'

/** An issue as Standard Schema has it. */
export interface Complaint {
  readonly message?: string | undefined
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

export interface StandardSchema {
  '~standard': {
    vendor?: string
    validate(value: unknown): { issues?: readonly Complaint[]; then?: unknown }
  }
}

export function faultFor(whole: unknown, { message, path }: Complaint, isForeign?: true): Fault {
  const steps = Array.from(path ?? [], (step) => {
    const key: unknown = typeof step === 'object' ? step?.key : step
    return typeof key === 'number' ? key : typeof key === 'object' ? '?' : String(key)
  })
  // To word a failure runs no getter.
  const part = steps.reduce<unknown>(
    (owner, key) => Object.getOwnPropertyDescriptor(Object(owner), key)?.value,
    whole,
  )
  const expected = message ? { words: VALID_VALUE, own: { message }, isForeign } : VALID_VALUE
  return [part, expected, ...steps]
}

export function standardCheck(schema: StandardSchema): Check {
  const standard = schema['~standard']
  // Another copy of this package tells what it expected, so the message can have the whole path.
  const faultOf = (value: unknown, issue: Complaint & { expected?: string }): Fault => {
    const fault = faultFor(value, issue, true)
    if (standard.vendor === 'tersetype' && issue.expected) fault[1] = issue.expected
    if (fault[1] === NO_OTHER_KEY) fault[0] = fault.at(-1)
    return fault
  }
  return (value, room) => {
    const { issues, then } = standard.validate(value)
    if (then) throw mistake('async-schema', ': a check cannot wait. Await the schema on its own.')
    if (!issues) return undefined
    if (!room) return NO_DETAIL
    const some = issues.length > 0 ? [...issues].slice(0, room) : [{}]
    return some.map((issue) => faultOf(value, issue))
  }
}
