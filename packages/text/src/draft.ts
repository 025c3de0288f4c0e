import MagicString from 'magic-string'
import type { Span } from '../../compiler/src/host.ts'

/** New text, or a span of the source with the changes inside it. */
export type Part = string | Span

/** Puts line ends where they split no statement: before a closing parenthesis, or else last. */
function withLines(text: string, lines: string): string {
  return text.endsWith(')') ? `${text.slice(0, -1)}${lines})` : text + lines
}

/**
 * A source and the changes to it. What is kept keeps its line, so that a host's errors and stack
 * traces point at the right one even with no source map.
 */
export class Draft {
  readonly edited: MagicString

  constructor(readonly text: string) {
    this.edited = new MagicString(text)
  }

  /** The span must not be empty, and the changes inside it must have been made. */
  replace({ start, end }: Span, ...parts: Part[]): void {
    // A span that is repeated or out of order is copied, before any of it is overwritten.
    let at = start
    const ordered = parts.map((part): Part => {
      if (typeof part === 'string') return part
      if (part.start < at || part.end > end) return this.edited.slice(part.start, part.end)
      at = part.end
      return part
    })
    let text = ''
    at = start
    for (const part of ordered) {
      if (typeof part === 'string') text += part
      else {
        if (at < part.start) this.#overwrite(at, part.start, text)
        else this.edited.prependRight(at, text)
        ;[text, at] = ['', part.end]
      }
    }
    if (at < end) this.#overwrite(at, end, text)
    else this.edited.appendLeft(at, text)
  }

  /** New text maps to the start of what it replaces. */
  #overwrite(start: number, end: number, text: string): void {
    const lines = this.text.slice(start, end).match(/\r?\n/g)?.join('') ?? ''
    if (start + 1 < end) this.edited.remove(start + 1, end)
    if (text || lines) this.edited.overwrite(start, start + 1, withLines(text, lines))
    else this.edited.remove(start, start + 1)
  }
}
