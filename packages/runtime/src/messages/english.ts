// Messages for people who fill in forms. Each stands beside its field, so it names none.
import type { FormatName } from '../formats/table.ts'
import type { IssueCode, Reason } from '../issues/fault.ts'
import type { Issue } from '../types/api.ts'
import { branchesIn, limitsOf, nounFor } from './english-words.ts'

const FORMATS: Record<FormatName, string> = {
  email: 'a valid email address',
  uri: 'a valid URI',
  url: 'a web address that starts with http:// or https://',
  uuid: 'a valid UUID',
  hostname: 'a valid host name',
  ip: 'a valid IP address',
  ipv4: 'a valid IPv4 address',
  ipv6: 'a valid IPv6 address',
  datetime: 'a date and time, such as 2030-01-31T09:30:00Z',
  isodate: 'a date, such as 2030-01-31',
  isotime: 'a time, such as 09:30:00Z',
  duration: 'a duration, such as P1DT12H',
  base64: 'valid Base64',
  hex: 'hexadecimal digits',
}

const REASONS: Record<Reason, string> = {
  'not-decimal': 'Must be a number',
  separator: 'Must be a number without separators, such as 1000 or 1.5',
  'too-large': 'This number is too large',
  'too-precise': 'This number has too many digits',
  fraction: 'Must be a whole number',
  'not-boolean': 'Must be yes or no',
  'not-iso': 'Must be a date, such as 2030-01-31',
  'day-order': 'Must be a date with the year first, such as 2030-01-31',
  'no-such-day': 'This day does not exist',
  'no-such-time': 'This time does not exist',
  'no-offset': 'Must have a time zone, as in 2030-01-31T09:30:00Z',
  'not-json': 'Must be valid JSON',
}

/** More than these make no sentence. */
const MAX_LISTED = 10
const INVALID = 'Invalid value'

function mustBe(noun: string | undefined): string {
  return noun ? `Must be ${noun}` : INVALID
}

function formatNamed(name: string | undefined): string | undefined {
  return name && Object.hasOwn(FORMATS, name) ? FORMATS[name as FormatName] : undefined
}

/** As in `email|""`, which is how a form says that a field may stay empty. */
function formatsOf(issue: Issue): string | undefined {
  const words = branchesIn(issue).map(formatNamed)
  return words.includes(undefined) ? undefined : words.join(' or ')
}

function choiceOf({ values = [] }: Issue): string {
  // Null is a field left empty, and no choice to offer.
  const choices = values.filter((value) => value !== null)
  if (choices.length === 0) return INVALID
  if (choices.length > MAX_LISTED) return 'Must be one of the allowed values'
  const words = choices.map((value) => (typeof value === 'string' ? `"${value}"` : `${value}`))
  const last = words.pop()!
  return mustBe(words.length > 0 ? `${words.join(', ')} or ${last}` : last)
}

const WORDINGS: Record<IssueCode, (issue: Issue) => string> = {
  missing: () => 'Required',
  // Forms give null for a choice that was not made.
  type: (issue) =>
    issue.actual === 'null'
      ? 'Required'
      : mustBe(formatNamed(issue.format) ?? formatsOf(issue) ?? nounFor(issue)),
  literal: choiceOf,
  union: (issue) => mustBe(formatsOf(issue)),
  excluded: () => 'This value is not allowed',
  range: (issue) => limitsOf(issue) ?? INVALID,
  pattern: () => 'Not in the expected format',
  format: ({ format }) => mustBe(formatNamed(format)),
  'extra-key': () => 'Unexpected field',
  custom: () => INVALID,
  'too-deep': () => 'Nested too deeply',
  unreadable: ({ reason }) =>
    reason && Object.hasOwn(REASONS, reason) ? REASONS[reason] : INVALID,
  'repeated-key': () => 'Must be given only once',
}

/** For `configure({ messages: english })`, or to word one issue. */
export function english(issue: Issue): string {
  const { code, message } = issue
  return code && Object.hasOwn(WORDINGS, code) ? WORDINGS[code](issue) : message
}
