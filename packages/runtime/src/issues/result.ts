import { toIssue, type Fault } from './issue.ts'
import type { Result } from '../types/api.ts'

export const MAX_ISSUES = 100

/** What `validate` returns. Issues are apt to be logged or sent back, so they show no value. */
export function resultOf(value: unknown, faults?: Fault[]): Result<unknown> {
  return faults
    ? { ok: false, issues: faults.map((fault) => toIssue('value', fault, false)) }
    : { ok: true, value }
}

/** For compiled guards: a new list, so that a guard can tell by identity whether a part passed. */
export function withFault(faults: Fault[] = [], ...fault: Fault): Fault[] {
  return [...faults, fault]
}
