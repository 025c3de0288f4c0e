import type { Result } from '../types/api.ts'
import { kindOf } from '../values/kind-of.ts'
import { expectationIn, keyOf, NO_OTHER_KEY, VALID_VALUE } from './fault.ts'
import type { Expectation, Facts, Fault, IssueCode, PathStep } from './fault.ts'
import type { Issue } from './issue.ts'
import { usualMessage } from './known-messages.ts'
import { SETTINGS, type Settings, type Shared } from './settings.ts'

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

function pathOf(fault: Fault): Issue['path'] {
  const path = new Array<string | number>(fault.length - 2)
  for (let i = 0; i < path.length; i++) path[i] = keyOf(fault[i + 2] as PathStep)
  return path
}

/** Key by key, which is several times faster than `Object.assign`. */
function addFacts(issue: Issue, facts: Facts): void {
  if (facts.type !== undefined) issue.type = facts.type
  if (facts.format !== undefined) issue.format = facts.format
  if (facts.min !== undefined) issue.min = facts.min
  if (facts.minExcluded) issue.minExcluded = true
  if (facts.max !== undefined) issue.max = facts.max
  if (facts.maxExcluded) issue.maxExcluded = true
  if (facts.pattern !== undefined) issue.pattern = facts.pattern
  if (facts.values) issue.values = facts.values.slice()
  if (facts.reason) issue.reason = facts.reason
}

/** Issues are apt to be logged or sent back, so they show no value. */
function issueOf(fault: Fault, label: string, messages: Settings['messages']): Issue {
  const value = fault[0]
  const expectation = expectationIn(fault)
  const { words, facts, own } = expectation
  const actual = kindOf(value)
  const issue: Issue = {
    path: pathOf(fault),
    expected: words,
    actual,
    message: own?.message ?? usualMessage(label, fault, words, actual),
    code: own?.code ?? codeOf(expectation, value, actual),
  }
  if (facts) addFacts(issue, facts)
  const message = messages && own?.message === undefined ? messages(issue) : undefined
  if (typeof message === 'string') issue.message = message
  return issue
}

export function issuesOf(faults: Fault[], label = 'value'): Issue[] {
  const messages = (globalThis as Shared)[SETTINGS]?.messages
  const issues = new Array<Issue>(faults.length)
  for (let i = 0; i < issues.length; i++) issues[i] = issueOf(faults[i]!, label, messages)
  return issues
}

/** What `validate` returns. */
export function resultOf(value: unknown, faults?: Fault[]): Result<unknown> {
  return faults ? { ok: false, issues: issuesOf(faults) } : { ok: true, value }
}
