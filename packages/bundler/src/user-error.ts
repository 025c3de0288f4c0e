import { frameFor, lineFor, positionOf, type Diagnostic } from '../../compiler/src/diagnostics.ts'

/** Hosts print an error's stack, and our frames tell the user nothing. */
export function withoutFrames(error: Error): Error {
  return Object.assign(error, { stack: `${error.name}: ${error.message}` })
}

/** Prints a file's warnings, and throws its mistakes as one error with a code frame for each. */
export function report(diagnostics: Diagnostic[], fileName: string, text: string): void {
  const framed = (one: Diagnostic): string =>
    `${lineFor(one, fileName, text)}\n${frameFor(one, text)}`
  for (const one of diagnostics) if (one.severity === 'warning') console.warn(framed(one))
  const errors = diagnostics.filter(({ severity }) => severity === 'error')
  if (!errors[0]) return
  const { line, column } = positionOf(text, errors[0].start)
  const error = withoutFrames(new SyntaxError(errors.map(framed).join('\n\n')))
  throw Object.assign(error, { loc: { line, column: column - 1 } })
}
