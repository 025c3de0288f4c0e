/** The index of the last item whose key is at most `limit`, or -1. The keys must ascend. */
export function lastUpTo<T>(items: T[], limit: number, keyOf: (item: T) => number): number {
  let [low, high] = [0, items.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (keyOf(items[middle]!) <= limit) low = middle + 1
    else high = middle
  }
  return low - 1
}

/** Turns offsets into lines and columns and back, all counted from 0 as TypeScript does. */
export class Lines {
  readonly #starts = [0]

  constructor(
    readonly text: string,
    ends = /\r\n|[\n\r\u2028\u2029]/g,
  ) {
    for (const { index, 0: end } of text.matchAll(ends)) {
      this.#starts.push(index + end.length)
    }
  }

  offsetAt(line: number, character: number): number {
    return this.#starts[line]! + character
  }

  positionAt(offset: number): { line: number; character: number } {
    const line = lastUpTo(this.#starts, offset, (start) => start)
    return { line, character: offset - this.#starts[line]! }
  }

  textOf(line: number): string {
    return this.text.slice(this.#starts[line], this.#starts[line + 1])
  }
}
