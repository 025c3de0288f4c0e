import type { Host, Span } from '../host.ts'
import type { Constant } from './fold.ts'

/** What one character of a string's value can look like in its literal. */
const CHARACTER =
  /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|[0-3][0-7]{0,2}|[4-7][0-7]?|\r\n|.)|\r\n|./isy
const RAW_CHARACTER = /\r\n|./sy
const LINE_CONTINUATION = /^\\[\r\n\u2028\u2029]/

function lengthOfValue(raw: string): number {
  if (LINE_CONTINUATION.test(raw)) return 0
  return raw.startsWith('\\u{') && parseInt(raw.slice(3), 16) > 0xffff ? 2 : 1
}

function spanInLiteral(text: string, literal: Span, offset: number, character: RegExp): Span {
  if (!/["'`}]/.test(text[literal.start] ?? '')) return literal
  let start = literal.start + 1
  for (;;) {
    character.lastIndex = start
    const raw = character.exec(text)?.[0]
    if (raw === undefined) return literal
    offset -= lengthOfValue(raw)
    if (offset < 0) {
      const word = /^\w+/.exec(text.slice(start, literal.end))?.[0]
      return { start, end: start + (word ?? raw).length }
    }
    start += raw.length
  }
}

/** Where in the file the character at `offset` of a constant string was written. */
export function spanAt<N>(host: Host<N>, { pieces }: Constant<N>, offset: number): Span {
  let index = 0
  while (index < pieces.length - 1 && offset >= pieces[index]!.length) {
    offset -= pieces[index++]!.length
  }
  const { node, isRaw } = pieces[index]!
  return spanInLiteral(host.text, host.spanOf(node), offset, isRaw ? RAW_CHARACTER : CHARACTER)
}
