import { expectationIn, VALID_VALUE } from '../../issues/fault.ts'
import type { Facts, Fault, IssueCode, Reason } from '../../issues/fault.ts'
import { isRepeated } from './repeated.ts'

/** What a reader gives for text that it refuses. The check after it fails on this in turn. */
export class Unreadable {
  readonly reason: Reason

  constructor(reason: Reason) {
    this.reason = reason
  }
}

const CAUSES: Record<Reason, string> = {
  'not-decimal': 'the text is no decimal number',
  separator: 'a separator is ambiguous: write only digits and a decimal point',
  'too-large': 'the number is too large',
  'too-precise': 'a number cannot hold all the digits',
  fraction: 'the number has a fraction',
  'not-boolean': 'write true, false, 1, 0, yes, no, on or off',
  'not-iso': 'write YYYY-MM-DD, or that with a time and an offset',
  'day-order': 'the order of day and month cannot be known: write YYYY-MM-DD',
  'no-such-day': 'that day does not exist',
  'no-such-time': 'that time does not exist',
  'no-offset': 'the time has no offset, such as Z or +01:00',
  'not-json': 'the text is not valid JSON',
}

function withCause(
  fault: Fault,
  value: unknown,
  code: IssueCode,
  cause: string,
  more?: Facts,
): Fault {
  const [, , ...steps] = fault
  const expectation = expectationIn(fault)
  const facts = { ...expectation.facts, ...more }
  // With it, the issue would be taken for one about a wrong type.
  delete facts.type
  return [
    value,
    { ...expectation, words: `${expectation.words} (${cause})`, code, facts },
    ...steps,
  ]
}

/** Names the cause, where a fault is about text that was refused or a key that was repeated. */
export function explained(fault: Fault): Fault {
  const [value] = fault
  if (value instanceof Unreadable) {
    const { reason } = value
    return withCause(fault, '', 'unreadable', CAUSES[reason], { reason })
  }
  if (!isRepeated(value)) return fault
  const { words, facts } = expectationIn(fault)
  // A predicate or a named schema may well have wanted an array.
  if (words === VALID_VALUE || facts?.type === 'array') return fault
  return withCause(fault, [], 'repeated-key', 'the key is given more than once')
}
