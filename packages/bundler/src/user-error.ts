import { frameFor, lineFor, positionOf, type Diagnostic } from '../../compiler/src/diagnostics.ts'
import { originOf } from './origin.ts'

/** Hosts print an error's stack, and our frames tell the user nothing. */
export function withoutFrames(error: Error): Error {
  return Object.assign(error, { stack: `${error.name}: ${error.message}` })
}

/**
 * Prints a file's warnings, and throws its mistakes as one error with a code frame for each.
 * `written` gives the file as the user knows it, which an earlier tool may have changed to `text`.
 */
export function report(
  diagnostics: Diagnostic[],
  fileName: string,
  text: string,
  written?: () => string | undefined,
): void {
  if (diagnostics.length === 0) return
  const original = written?.() ?? text
  const isSame = original.replace(/^\ufeff/, '') === text.replace(/^\ufeff/, '')

  function framed(diagnostic: Diagnostic): string {
    const origin = isSame ? undefined : originOf(diagnostic, text, original)
    const [one, source] = origin ? [{ ...diagnostic, ...origin }, original] : [diagnostic, text]
    return `${lineFor(one, fileName, source)}\n${frameFor(one, source)}`
  }

  for (const one of diagnostics) if (one.severity === 'warning') console.warn(framed(one))
  const errors = diagnostics.filter(({ severity }) => severity === 'error')
  if (!errors[0]) return
  const error = withoutFrames(new SyntaxError(errors.map(framed).join('\n\n')))
  const { line, column } = positionOf(text, errors[0].start)
  // Hosts disagree on which of the two texts a position would be in.
  throw Object.assign(error, isSame && { loc: { line, column: column - 1 } })
}
