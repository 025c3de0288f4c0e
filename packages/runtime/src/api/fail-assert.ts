import type { Check } from '../checks/check.ts'
import { CheckError, throwFrom, type Frame } from '../issues/errors.ts'
import type { Fault } from '../issues/fault.ts'
import { failureOf, type Issue } from '../issues/issue.ts'
import { issuesOf, MAX_ISSUES } from '../issues/result.ts'
import { escape } from '../issues/text.ts'

/** All issues, unless the value no longer fails where it did, or a later part of it throws. */
function issuesFrom(first: Fault, check: Check, value: unknown, label: string): Issue[] {
  const known = issuesOf([first], label)[0]!
  try {
    const all = issuesOf(check(value, MAX_ISSUES) ?? [], label)
    if (all[0]?.message === known.message && `${all[0].path}` === `${known.path}`) return all
  } catch {
    // The reader is handling the first failure, which a second error would hide.
  }
  return [known]
}

/**
 * The error of a schema's `assert`. That stops at the first fault, and runs no predicate after it,
 * so the other issues are looked for only when someone asks for them.
 */
export function failAssert(
  frame: Frame,
  name: string,
  first: Fault,
  check: Check,
  value: unknown,
): never {
  const label = escape(name)
  let issues: Issue[] | undefined
  const error = Object.assign(new CheckError(), failureOf(label, first))
  Object.defineProperty(error, 'issues', {
    get: (): Issue[] => (issues ??= issuesFrom(first, check, value, label)),
    set: (given: Issue[]) => (issues = given),
    enumerable: true,
    configurable: true,
  })
  throwFrom(frame, error)
}
