import { kindOf } from '../values/kind-of.ts'
import { CheckError, throwFrom, type Frame } from './errors.ts'
import { expectationIn, keyOf, NO_OTHER_KEY, VALID_VALUE } from './fault.ts'
import type { Facts, Fault, IssueCode, PathStep } from './fault.ts'
import { SETTINGS, type Shared } from './settings.ts'
import { escape, show } from './text.ts'

/** What every report of a failure has. */
export interface Failure {
  path: (string | number)[]
  expected: string
  actual: string
  message: string
}

/** One reason why a value failed a check. It holds no part of the value but keys. */
export interface Issue extends Failure, Facts {
  /** Every issue of ours has one. */
  code?: IssueCode
}

function labelBelow(label: string, step: PathStep): string {
  if (typeof step === 'object') return `key ${show(step.key)} in ${label}`
  if (typeof step === 'number') return `${label}[${step}]`
  return /^[a-z_$][\w$]{0,39}$/i.test(step) ? `${label}.${step}` : `${label}[${show(step)}]`
}

/** A primitive itself, and of anything else only its kind. */
function preview(value: unknown, kind: string): string {
  const shown =
    Object(value) === value ? `[${kind[0]!.toUpperCase() + kind.slice(1)}]` : show(value)
  return `${shown} (${kind})`
}

/** The one place that words a failed check. It runs none of the user's code. The label is escaped. */
export function failureOf(
  label: string,
  fault: Fault,
  previews = (globalThis as Shared)[SETTINGS]?.previews,
): Failure {
  const [value] = fault
  const { words, own } = expectationIn(fault)
  const actual = kindOf(value)
  const path: Failure['path'] = []
  let owner = label
  // A long guard passes as many steps as its longest path has, with undefined for those not taken.
  for (let i = 2; fault[i] !== undefined; i++) {
    const step = fault[i] as PathStep
    owner = label
    label = labelBelow(label, step)
    path.push(keyOf(step))
  }
  const start = words === VALID_VALUE ? 'Invalid value' : `Expected ${words}`
  const message =
    words === NO_OTHER_KEY
      ? `Unexpected key ${show(value)} in "${owner}"`
      : `${start} for "${label}", got ${previews === false ? actual : preview(value, actual)}`
  return { path, expected: words, actual, message, ...own }
}

/** The message is assigned like the other fields, so that `JSON.stringify` keeps it. */
export function throwFailure(frame: Frame, failure: Failure): never {
  throwFrom(frame, Object.assign(new CheckError(), failure))
}

/** Throws the `CheckError` for a fault, at the caller of `frame`. */
export function fail(frame: Frame, label: string, ...fault: Fault): never {
  throwFailure(frame, failureOf(escape(label), fault))
}
