// A failure as data. Checks only collect faults: issue.ts words them, last.

export type IssueCode =
  | 'missing'
  | 'type'
  | 'literal'
  | 'union'
  | 'excluded'
  | 'range'
  | 'pattern'
  | 'format'
  | 'extra-key'
  | 'custom'
  | 'too-deep'
  | 'unreadable'
  | 'repeated-key'

/** Why a parser could not read a text. */
export type Reason =
  | 'not-decimal'
  | 'separator'
  | 'too-large'
  | 'too-precise'
  | 'fraction'
  | 'not-boolean'
  | 'not-iso'
  | 'day-order'
  | 'no-such-day'
  | 'no-such-time'
  | 'no-offset'
  | 'not-json'

/** What it takes to word an issue in another language. It holds no part of the value. */
export interface Facts {
  /** The kind that a range, a pattern or a format is on. */
  type?: string
  /** The ends of a range: of a number's value, or else of a length or a size. */
  min?: number
  max?: number
  minExcluded?: boolean
  maxExcluded?: boolean
  format?: string
  pattern?: string
  /** The literals that are allowed. */
  values?: (string | number | boolean | null)[]
  reason?: Reason
}

export interface Expectation {
  words: string
  /** For a value that is there, and is of the right type. */
  code?: IssueCode
  facts?: Facts
  /** What stands in the issue in place of the usual. */
  own?: { message?: string; code?: IssueCode }
  /** The message is another library's default, which gives way to an `@`. */
  isForeign?: boolean
}

/** Words alone are an expectation of a type, or one of the two below. */
export type Expected = string | Expectation

/** What a predicate expects. */
export const VALID_VALUE = 'valid value'
/** What an exact shape expects. The fault's value and last step are the key that it has instead. */
export const NO_OTHER_KEY = 'no other key'

/** A property or a position; or the key of the entry there, which no property access reaches. */
export type PathStep = string | number | { key: string | number }

/** The part that failed, what it should have been, and the way to it. */
export type Fault = [value: unknown, expected: Expected, ...steps: PathStep[]]

export function keyOf(step: PathStep): string | number {
  return typeof step === 'object' ? step.key : step
}

export function expectationIn(fault: Fault): Expectation {
  const expected = fault[1]
  return typeof expected === 'string' ? { words: expected } : expected
}
