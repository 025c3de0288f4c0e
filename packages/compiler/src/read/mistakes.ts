import { parseAssertion, type ExpressionError, type Report } from '../../../runtime/src/tooling.ts'
import { attempt } from '../attempt.ts'
import type { Diagnostic } from '../diagnostics.ts'
import type { Host, Span } from '../host.ts'
import type { Operand } from '../operand.ts'
import { spanAt } from './position.ts'
import type { Argument } from './reader.ts'

export type Parse<T> = (assertion: unknown, placeholders: unknown[], report: Report) => T

export interface Parsed<T> {
  /** None if there was any mistake, reported here or not. */
  result: T | undefined
  diagnostics: Diagnostic[]
}

function partsOf<N>(argument: Argument<N>): Argument<N>[] {
  return argument.items?.flatMap(partsOf) ?? [argument]
}

/** An error does not tell which placeholder it is in, but that one gives it again on its own. */
function culprit<N>(error: ExpressionError, placeholders: Argument<N>[]): Argument<N> | undefined {
  return placeholders.flatMap(partsOf).find(({ value }) => {
    const { mistakes } = attempt((report) => parseAssertion(value, [], report))
    return mistakes.some(({ message }) => message === error.message)
  })
}

export function diagnosticOf({ code, message }: ExpressionError, span: Span): Diagnostic {
  return { severity: 'error', code, message, ...span }
}

/** Parses an argument, and finds the place of each of its mistakes. */
export function parseArgument<N, T>(
  host: Host<N>,
  parse: Parse<T>,
  assertion: Argument<N>,
  placeholders: Argument<N>[] = [],
): Parsed<T> {
  const values = placeholders.map(({ value }) => value)
  const { result, mistakes } = attempt((report) => parse(assertion.value, values, report))
  if (mistakes.length === 0) return { result, diagnostics: [] }
  if (assertion.items?.length) {
    const each = assertion.items.map((item) =>
      parseArgument(host, parseAssertion, item, placeholders),
    )
    const diagnostics = each.flatMap((parsed) => parsed.diagnostics)
    if (diagnostics.length > 0) return { result, diagnostics }
  }

  const isUnknown = (value: unknown): boolean => (value as Partial<Operand>)?.role === 'unknown'
  const diagnostics = mistakes.flatMap((error) => {
    // What is not known yet may turn out to be a string, or the name of a container.
    if (isUnknown(assertion.value)) return []
    if (error.message.includes(' on placeholder ') && values.some(isUnknown)) return []
    const { node, value, constant } = culprit(error, placeholders) ?? assertion
    // A schema's mistakes are reported where it is made.
    if (!constant && !Array.isArray(value) && typeof value === 'object') return []
    const isText = constant && typeof value === 'string'
    return diagnosticOf(error, isText ? spanAt(host, constant, error.offset) : host.spanOf(node))
  })
  return { result, diagnostics }
}
