import { CheckError, throwFrom, type Frame } from './errors.ts'
import { kindOf } from './kind-of.ts'
import { SETTINGS, type Shared } from './settings.ts'
import { capitalise, escape, show } from './text.ts'
import type { Issue } from './types/api.ts'

/** A property or a position; or the key of the entry there, which no property access reaches. */
export type Step = string | number | { key: string | number }

/** The part that failed, what it should have been, and the way to it. */
export type Fault = [value: unknown, expected: string, ...steps: Step[]]

/** What a predicate expects. */
export const VALID_VALUE = 'valid value'
/** What an exact shape expects. The fault's value and last step are the key that it has instead. */
export const NO_OTHER_KEY = 'no other key'

/** The one place that words a failed check. It runs none of the user's code. The label is escaped. */
export function toIssue(
  label: string,
  fault: Fault,
  previews = (globalThis as Shared)[SETTINGS]?.previews,
): Issue {
  const [value, expected] = fault
  const path: Issue['path'] = []
  let place = label
  let owner = place
  for (const step of fault.slice(2) as (Step | undefined)[]) {
    // A long guard passes as many steps as its longest path has.
    if (step === undefined) break
    const key = typeof step === 'object' ? step.key : step
    path.push(key)
    owner = place
    if (key !== step) place = `key ${show(key)} in ${place}`
    else if (typeof key === 'number') place += `[${key}]`
    else place += /^[a-z_$][\w$]{0,39}$/i.test(key) ? `.${key}` : `[${show(key)}]`
  }
  const actual = kindOf(value)
  const got =
    previews === false
      ? actual
      : `${Object(value) === value ? `[${capitalise(actual)}]` : show(value)} (${actual})`
  const message =
    expected === NO_OTHER_KEY
      ? `Unexpected key ${show(value)} in "${owner}"`
      : `${expected === VALID_VALUE ? 'Invalid value' : `Expected ${expected}`} for "${place}", got ${got}`
  return { path, expected, actual, message }
}

export function throwIssue(frame: Frame, issue: Issue): never {
  throwFrom(frame, Object.assign(new CheckError(issue.message), issue))
}

/** Throws the `CheckError` for a fault, at the caller of `frame`. */
export function fail(frame: Frame, label: string, ...fault: Fault): never {
  throwIssue(frame, toIssue(escape(label), fault))
}
