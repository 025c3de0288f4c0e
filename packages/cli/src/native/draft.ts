import type { Span } from '../../../compiler/src/host.ts'
import { lastUpTo } from './lines.ts'

/** A part of the new text. */
export interface Piece {
  text: string
  /** The place in the source that it stands for, if any. */
  origin?: number
  /** Whether it is the source's own text from there on. */
  isCopy?: boolean
}

/** New text, or a span of the source with the changes inside it. */
export type Part = Piece | Span

interface Change extends Span {
  parts: Part[]
}

/** The changes to one text. They may nest, and a span may be moved, repeated or left out. */
export class Draft {
  readonly #changes: Change[] = []

  constructor(readonly text: string) {}

  get isChanged(): boolean {
    return this.#changes.length > 0
  }

  /** The span must not be empty. */
  replace({ start, end }: Span, ...parts: Part[]): void {
    this.#changes.push({ start, end, parts })
  }

  render(parts: Part[]): Piece[] {
    const changes = this.#changes.sort((a, b) => a.start - b.start || b.end - a.end)
    const pieces: Piece[] = []
    const copy = (origin: number, end: number): void => {
      pieces.push({ text: this.text.slice(origin, end), origin, isCopy: true })
    }
    function add(part: Part): void {
      if ('text' in part) return void pieces.push(part)
      let at = part.start
      for (let i = lastUpTo(changes, at - 1, ({ start }) => start) + 1; i < changes.length; i++) {
        const { start, end, parts } = changes[i]!
        if (start >= part.end) break
        if (start < at || end > part.end) continue
        copy(at, start)
        parts.forEach(add)
        at = end
      }
      copy(at, part.end)
    }
    parts.forEach(add)
    return pieces.filter(({ text }) => text)
  }
}
