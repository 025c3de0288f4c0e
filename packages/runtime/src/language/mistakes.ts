import { ExpressionError } from '../issues/errors.ts'
import { cut, escape } from '../issues/text.ts'

/** The catalogue. Codes are stable, and a message starts with its code, spelled as words. */
export type Code =
  | 'unknown-type'
  | 'unexpected-character'
  | 'unexpected-end'
  | 'unexpected-members'
  | 'unexpected-range'
  | 'empty-range'
  | 'duplicate-field'
  | 'invalid-pattern'
  | 'missing-placeholder'
  | 'missing-arrow'
  | 'length-limit'
  | 'depth-limit'
  | 'invalid-assertion'
  | 'invalid-class'
  | 'invalid-function'
  | 'invalid-name'
  | 'invalid-option'
  | 'async-predicate'
  | 'misplaced-decorator'

/** `Invalid name<detail>`: the detail brings its own space or punctuation. */
export function mistake(code: Code, detail: string, offset = 0): ExpressionError {
  const message = escape(code[0]!.toUpperCase() + code.slice(1).replace('-', ' ') + detail)
  return Object.assign(new ExpressionError(message), { code, offset })
}

/** `Unknown type<detail> in "a<strng>" at offset 2.<hint>` */
export function mistakeIn(
  source: string,
  offset: number,
  code: Code,
  detail = '',
  hint = '',
): ExpressionError {
  const oneLine = cut(source, 200).replace(/\s/g, ' ')
  return mistake(code, `${detail} in "${oneLine}" at offset ${offset}.${hint}`, offset)
}
