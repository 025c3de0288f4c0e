import { ExpressionError } from '../issues/errors.ts'
import { cut, escape } from '../issues/text.ts'

/** The catalogue. Codes are stable, and a message starts with its code, spelled as words. */
export type MistakeCode =
  | 'unknown-type'
  | 'unexpected-character'
  | 'unexpected-end'
  | 'unexpected-members'
  | 'unexpected-range'
  | 'unsupported-syntax'
  | 'empty-range'
  | 'duplicate-field'
  | 'invalid-pattern'
  | 'missing-placeholder'
  | 'missing-arrow'
  | 'length-limit'
  | 'depth-limit'
  | 'undefined-name'
  | 'reserved-name'
  | 'unusable-name'
  | 'missing-instanceof'
  | 'invalid-bound'
  | 'circular-definition'
  | 'misplaced-this'
  | 'invalid-derivation'
  | 'unknown-key'
  | 'misplaced-conversion'
  | 'invalid-default'
  | 'invalid-assertion'
  | 'invalid-class'
  | 'invalid-function'
  | 'invalid-name'
  | 'invalid-option'
  | 'invalid-rule'
  | 'async-predicate'
  | 'async-schema'
  | 'unrepresentable'
  | 'misplaced-decorator'

/** A place in an expression. */
export type Site = [text: string, offset: number]

/** A mistake that has not been worded yet. */
export interface Finding {
  code: MistakeCode
  /** Brings its own space or punctuation, as does the hint. */
  detail?: string
  hint?: string
  /** None for a mistake in an argument that is no text. */
  site?: Site
  /** The `$` that took the argument in which it is. */
  origin?: Site
  /** The given value or the node that is at fault. */
  subject?: unknown
}

/** `Invalid name<detail>` */
export function mistake(code: MistakeCode, detail: string, offset = 0): ExpressionError {
  const message = escape(code[0]!.toUpperCase() + code.slice(1).replace('-', ' ') + detail)
  const error = Object.assign(new ExpressionError(message), { code, offset })
  // For `JSON.stringify`. V8 makes a class field enumerable only in the first ten errors.
  return Object.defineProperty(error, 'message', { enumerable: true })
}

/** `Unknown type<detail> in "a<strng>" at offset 2.<hint>` */
export function errorFor({ code, detail = '', hint = '', site }: Finding): ExpressionError {
  if (!site) return mistake(code, detail + hint)
  const [text, offset] = site
  const oneLine = cut(text, 200).replace(/\s/g, ' ')
  return mistake(code, `${detail} in "${oneLine}" at offset ${offset}.${hint}`, offset)
}

/** Takes a mistake. If it returns, the caller goes on with a stand-in. */
export type Report = (finding: Finding) => void

export function raise(finding: Finding): never {
  throw errorFor(finding)
}
