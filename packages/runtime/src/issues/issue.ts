import { CheckError, throwFrom, type Frame } from './errors.ts'
import { kindOf } from '../values/kind-of.ts'
import { SETTINGS, type Shared } from './settings.ts'
import { escape, show } from './text.ts'
import type { Issue } from '../types/api.ts'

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
  const actual = kindOf(value)
  const path: Issue['path'] = []
  let owner
  // A long guard passes as many steps as its longest path has, with undefined for those not taken.
  for (let i = 2, step; (step = fault[i++] as Step | undefined) !== undefined; path.push(step)) {
    owner = label
    label =
      typeof step === 'object'
        ? `key ${show((step = step.key))} in ${label}`
        : /^[a-z_$][\w$]{0,39}$/i.test(step as string)
          ? `${label}.${step}`
          : `${label}[${typeof step === 'string' ? show(step) : step}]`
  }
  // The two marks are spelled out, since a minifier would keep them as variables.
  return {
    path,
    expected,
    actual,
    message:
      expected === ('no other key' satisfies typeof NO_OTHER_KEY)
        ? `Unexpected key ${show(value)} in "${owner}"`
        : `${expected === ('valid value' satisfies typeof VALID_VALUE) ? 'Invalid value' : `Expected ${expected}`} for "${label}", got ${
            previews === false
              ? actual
              : `${Object(value) === value ? `[${actual[0]!.toUpperCase() + actual.slice(1)}]` : show(value)} (${actual})`
          }`,
  }
}

export function throwIssue(frame: Frame, issue: Issue): never {
  throwFrom(frame, Object.assign(new CheckError(issue.message), issue))
}

/** Throws the `CheckError` for a fault, at the caller of `frame`. */
export function fail(frame: Frame, label: string, ...fault: Fault): never {
  throwIssue(frame, toIssue(escape(label), fault))
}
