// The tokens of one text. Each function that takes one leaves the position before the next.
import { show } from '../issues/text.ts'
import type { MistakeCode } from './mistakes.ts'
import type { Parsed, Word } from './terms.ts'

export const MAX_LENGTH = 65536
const MAX_DEPTH = 64

const NUMBER = /[+-]?\d+(\.\d+)?(e[+-]?\d+)?/iy
const STRING = /"(\\.|[^\\"])*"|'(\\.|[^\\'])*'/sy
const WORD = /[\p{IDS}_]\p{IDC}*/uy
const SPACE = /\s+/y
/** Two slashes that touch an operand on both sides are "or" and a pattern, as in `s//a/`. */
const SPACE_OR_COMMENT = /\s+|\/\*.*?\*\/|((?<![^\s{,;[(<])\/\/|\/\/(?!\S))[^\r\n]*/sy

export interface Scanner extends Omit<Parsed<unknown>, 'result' | 'description'> {
  at: number
  takesComments: boolean
  /** The levels that are open, and the most that there have been in the latest operand. */
  depth: number
  peak: number
  /** What lies between the last token and the next: a line break, and a description. */
  isOnNewLine?: boolean
  comment?: string
  /** Whether a shape has a separator other than the comma. */
  hasOtherSeparator?: boolean
}

export function scannerFor(text: string, takesComments: boolean): Scanner {
  const scanner: Scanner = {
    text,
    takesComments,
    at: 0,
    depth: -1,
    peak: 0,
    words: new Set(),
    placeholders: 0,
    patterns: [],
    findings: [],
  }
  if (text.length <= MAX_LENGTH) skip(scanner, 0)
  else stop(scanner, 'length-limit', ` of ${MAX_LENGTH} characters passed`, '', MAX_LENGTH)
  return scanner
}

/** A mistake after which parsing can go on. */
export function note(s: Scanner, at: number, code: MistakeCode, detail = '', hint = ''): void {
  if (s.stoppedAt === undefined) s.findings.push({ code, detail, hint, site: [s.text, at] })
}

/** A mistake that ends the text. No token follows it, so each open rule returns what it has. */
export function stop(s: Scanner, code: MistakeCode, detail = '', hint = '', at = s.at): undefined {
  note(s, at, code, detail, hint)
  s.stoppedAt ??= at
  s.at = s.text.length
}

export function unexpected(s: Scanner, wanted: string): undefined {
  const [next] = s.text.slice(s.at)
  const hint = ` Expected ${wanted}.`
  return next
    ? stop(s, 'unexpected-character', ' ' + show(next), hint)
    : stop(s, 'unexpected-end', '', hint)
}

/** What TypeScript has and we do not. */
export function unsupported(s: Scanner, remedy: string): undefined {
  return stop(s, 'unsupported-syntax', '', ` ${remedy}.`)
}

/** The token, if it is next, without taking it. */
export function peek(s: Scanner, token: RegExp): RegExpExecArray | null {
  token.lastIndex = s.at
  return token.exec(s.text)
}

function skip(s: Scanner, length: number): true {
  s.at += length
  s.isOnNewLine = s.comment = undefined
  for (let gap; (gap = peek(s, s.takesComments ? SPACE_OR_COMMENT : SPACE)?.[0]);) {
    s.at += gap.length
    if (/[\r\n]/.test(gap)) s.isOnNewLine = true
    if (gap.startsWith('/**')) {
      const lines = gap.slice(3, -2).split(/\r\n?|\n/)
      s.comment =
        lines
          .map((line) => line.trim().replace(/^\* ?/, ''))
          .join('\n')
          .trim() || undefined
    }
  }
  return true
}

export function match(s: Scanner, token: RegExp): RegExpExecArray | null {
  const found = peek(s, token)
  if (found) skip(s, found[0].length)
  return found
}

/** Whether the token is next; with none, whether anything is. */
export function sees(s: Scanner, token = ''): boolean {
  return s.at < s.text.length && s.text.startsWith(token, s.at)
}

export function eat(s: Scanner, token: string): boolean {
  return sees(s, token) && skip(s, token.length)
}

/** Takes all the tokens that `rule` takes, or none if it gives false. */
export function tentatively(s: Scanner, rule: () => unknown): boolean {
  const { at, isOnNewLine, comment } = s
  if (rule()) return true
  Object.assign(s, { at, isOnNewLine, comment })
  return false
}

/** TypeScript's modifier, which changes no check. Before anything but a `next` token it is a name. */
export function skipReadonly(s: Scanner, next: RegExp): void {
  if (sees(s, 'readonly'))
    tentatively(s, () => match(s, /readonly(?![\p{IDC}$])/uy) && peek(s, next))
}

export function expect(s: Scanner, token: string): void {
  if (!eat(s, token)) unexpected(s, `"${token}"`)
}

export function number(s: Scanner): number | undefined {
  const found = match(s, NUMBER)
  return found ? +found[0] : undefined
}

export function string(s: Scanner): string | undefined {
  return match(s, STRING)?.[0].slice(1, -1).replace(/\\(.)/gs, '$1')
}

export function literal(s: Scanner): string | number | bigint | undefined {
  const digits = match(s, /(-?\d+)n\b/y)?.[1]
  return digits ? BigInt(digits) : (number(s) ?? string(s))
}

export function word(s: Scanner): Word | undefined {
  const { at } = s
  const name = match(s, WORD)?.[0]
  if (name === undefined) return undefined
  s.words.add(name)
  return { name, at }
}

/** One more level around what has been read, as `[]` and `@` make. */
export function deepen(s: Scanner): void {
  if (++s.peak > MAX_DEPTH) stop(s, 'depth-limit', ` of ${MAX_DEPTH} levels passed`)
}

export function nested<T>(s: Scanner, rule: (s: Scanner) => T): T {
  const { peak } = s
  s.peak = s.depth++
  deepen(s)
  const result = rule(s)
  s.depth--
  s.peak = Math.max(peak, s.peak)
  return result
}
