// A textarea can neither underline nor grow. An unseen copy of its text, behind it, does both.
import { byId, element, fill } from './dom.ts'
import type { Mistake } from './worker.ts'

/** A mistake has only a start. It covers the range, pattern, string, word or character there. */
function lengthOf(text: string, { code, offset }: Mistake): number {
  const token = code.endsWith('-range')
    ? /\([^)]*\)?/y
    : /\/(?:\\.|[^\\/])*\/\w*|"(?:\\.|[^\\"])*"|'(?:\\.|[^\\'])*'|[\p{IDC}$]+|./suy
  token.lastIndex = offset
  return token.exec(text)?.[0].length ?? 1
}

export class Editor {
  readonly #input: HTMLTextAreaElement
  readonly #copy: HTMLElement

  constructor(id: string, onInput: () => void) {
    this.#input = byId(id)
    this.#copy = byId(`${id}-copy`)
    this.#input.addEventListener('input', () => {
      this.underline([])
      onInput()
    })
  }

  get text(): string {
    return this.#input.value
  }

  set text(text: string) {
    this.#input.value = text
    this.underline([])
  }

  underline(mistakes: Mistake[]): void {
    // One more character: for a mistake at the end, and so that an empty last line has a height.
    const text = `${this.text} `
    const parts: (Node | string)[] = []
    let done = 0
    for (const mistake of mistakes.toSorted((a, b) => a.offset - b.offset)) {
      const { offset } = mistake
      if (offset < done) continue
      const end = offset + lengthOf(text, mistake)
      parts.push(text.slice(done, offset), element('mark', '', text.slice(offset, end)))
      done = end
    }
    fill(this.#copy, [...parts, text.slice(done)])
    this.#input.ariaInvalid = String(mistakes.length > 0)
  }
}
