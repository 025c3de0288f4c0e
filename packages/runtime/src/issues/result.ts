import type { Result } from '../types/api.ts'
import { expectationIn, NO_OTHER_KEY, VALID_VALUE } from './fault.ts'
import type { Expectation, Fault, IssueCode } from './fault.ts'
import { failureOf, type Issue } from './issue.ts'
import { SETTINGS, type Shared } from './settings.ts'

export const MAX_ISSUES = 100

function hasType(type: string, value: unknown, actual: string): boolean {
  if (type === 'integer') return Number.isInteger(value)
  if (type === 'finite') return Number.isFinite(value)
  return type === actual || (type === 'uint8array' && actual === 'buffer')
}

function codeOf({ words, code, facts }: Expectation, value: unknown, actual: string): IssueCode {
  if (words === VALID_VALUE) return 'custom'
  if (words === NO_OTHER_KEY) return 'extra-key'
  if (value === undefined) return 'missing'
  if (!code || (facts?.type && !hasType(facts.type, value, actual))) return 'type'
  if (code !== 'format') return code
  const { length } = value as string
  const { min = -1, max = Infinity, minExcluded, maxExcluded } = facts!
  const fits =
    (minExcluded ? length > min : length >= min) && (maxExcluded ? length < max : length <= max)
  return fits ? code : 'range'
}

/** Issues are apt to be logged or sent back, so they show no value. */
export function issueOf(fault: Fault, label = 'value'): Issue {
  const expectation = expectationIn(fault)
  const { facts, own } = expectation
  const issue: Issue = failureOf(label, fault, false)
  issue.code ??= codeOf(expectation, fault[0], issue.actual)
  if (facts) Object.assign(issue, facts, facts.values && { values: [...facts.values] })
  const { messages } = (globalThis as Shared)[SETTINGS] ?? {}
  const message = messages && own?.message === undefined ? messages(issue) : undefined
  if (typeof message === 'string') issue.message = message
  return issue
}

/** What `validate` returns. */
export function resultOf(value: unknown, faults?: Fault[]): Result<unknown> {
  return faults ? { ok: false, issues: faults.map((fault) => issueOf(fault)) } : { ok: true, value }
}
