import { escape, type MistakeCode } from '../../runtime/src/tooling.ts'
import type { Span } from './host.ts'
import { Lines } from './lines.ts'

export interface Diagnostic extends Span {
  severity: 'error' | 'warning'
  code:
    | MistakeCode
    | 'dynamic-check'
    | 'invalid-signature'
    | 'suspect-predicate'
    | 'lost-backslash'
    | 'lost-comment'
  message: string
}

/** How much of a line is shown on each side of a mistake. A minified file is one line. */
const FRAME_REACH = 120

/** Both count from 1. A byte-order mark takes no column. */
export function positionOf(text: string, offset: number): { line: number; column: number } {
  const before = text.slice(0, offset).replace(/^\ufeff/, '')
  const { line, character } = new Lines(before).positionAt(before.length)
  return { line: line + 1, column: character + 1 }
}

export function messageOf({ code, message }: Diagnostic): string {
  return `${message} [tersetype/${code}]`
}

/** `file:line:column: message [code]`, for a host with no format of its own. */
export function lineFor(diagnostic: Diagnostic, file: string, text: string): string {
  const { line, column } = positionOf(text, diagnostic.start)
  return `${escape(file)}:${line}:${column}: ${messageOf(diagnostic)}`
}

/** The line of the file that a diagnostic starts in, with carets under its span. */
export function frameFor({ start, end }: Span, text: string): string {
  const { line, column } = positionOf(text, start)
  const rest = /.*/y
  rest.lastIndex = start
  const after = rest.exec(text)![0].slice(0, FRAME_REACH)
  const before = text.slice(start - Math.min(column - 1, FRAME_REACH), start)
  const carets = '^'.repeat(Math.max(1, Math.min(end - start, after.length)))
  const gutter = ' '.repeat(String(line).length)
  return `> ${line} | ${before}${after}\n  ${gutter} | ${before.replace(/[^\t]/g, ' ')}${carets}`
}
