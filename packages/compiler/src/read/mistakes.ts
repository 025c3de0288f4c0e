// From a mistake in an argument to its place in the file.
import { errorFor, type ExpressionError, type Finding } from '../../../runtime/src/tooling.ts'
import type { Diagnostic } from '../diagnostics.ts'
import type { Host, Span } from '../host.ts'
import { partsOf, type Argument } from './argument.ts'
import { spanAt } from './position.ts'

export function diagnosticOf({ code, message }: ExpressionError, span: Span): Diagnostic {
  return { severity: 'error', code, message, ...span }
}

/** `args` start with the assertion. */
export function diagnosticsFor<N>(
  host: Host<N>,
  findings: Finding[],
  args: Argument<N>[],
): Diagnostic[] {
  const parts = args.flatMap(partsOf)
  return findings.flatMap((finding) => {
    const { site, origin, subject } = finding
    const wanted = site ? site[0] : 'subject' in finding ? subject : origin?.[0]
    const culprits = parts.filter(({ value, constant }) => value === wanted && (!site || constant))
    return (culprits.length > 0 ? culprits : args.slice(0, 1)).map(({ node, value, constant }) => {
      const isText = constant && typeof value === 'string'
      const span = isText ? spanAt(host, constant, site?.[1] ?? 0) : host.spanOf(node)
      return diagnosticOf(errorFor(finding), span)
    })
  })
}
