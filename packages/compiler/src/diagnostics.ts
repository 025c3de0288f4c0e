import { escape, type MistakeCode } from '../../runtime/src/tooling.ts'
import type { Span } from './host.ts'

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

/** Both count from 1. A byte-order mark takes no column. */
export function positionOf(text: string, offset: number): { line: number; column: number } {
  const lines = text
    .slice(0, offset)
    .replace(/^\ufeff/, '')
    .split(/\r\n|[\n\r\u2028\u2029]/)
  return { line: lines.length, column: lines.at(-1)!.length + 1 }
}

export function messageOf({ code, message }: Diagnostic): string {
  return `${message} [tersetype/${code}]`
}

/** `file:line:column: message [code]`, for a host with no format of its own. */
export function lineFor(diagnostic: Diagnostic, file: string, text: string): string {
  const { line, column } = positionOf(text, diagnostic.start)
  return `${escape(file)}:${line}:${column}: ${messageOf(diagnostic)}`
}
