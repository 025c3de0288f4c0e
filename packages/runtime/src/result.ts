import { toIssue, type Fault } from './issue.ts'
import type { Result } from './types/api.ts'

export const MAX_ISSUES = 100

/** What `validate` returns. Issues are apt to be logged or sent back, so they show no value. */
export function resultOf(value: unknown, faults?: Fault[]): Result<unknown> {
  return faults
    ? { ok: false, issues: faults.map((fault) => toIssue('value', fault, false)) }
    : { ok: true, value }
}

/** For compiled guards: the faults so far, and one more. */
export function withFault(faults: Fault[] = [], ...fault: Fault): Fault[] {
  faults.push(fault)
  return faults
}
