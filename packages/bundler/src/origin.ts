// Another tool may have had a file before us, and then an offset in our text means nothing to the
// user. Few builds keep a source map, but a tool leaves a check much as it was written.
import type { Span } from '../../compiler/src/host.ts'

/** What printers differ on. */
const LAYOUT = /[\s;,'"`\\]/

interface Squeezed {
  text: string
  /** Where each of its characters stood. */
  offsets: number[]
}

function squeeze(text: string): Squeezed {
  const offsets: number[] = []
  for (let i = 0; i < text.length; i++) if (!LAYOUT.test(text[i]!)) offsets.push(i)
  return { text: offsets.map((i) => text[i]).join(''), offsets }
}

/** How many characters two texts share, going one way from a place in each. */
function shared(a: string, i: number, b: string, j: number, step: 1 | -1): number {
  let count = 0
  for (; a[i] !== undefined && a[i] === b[j]; i += step, j += step) count++
  return count
}

/** The place in `written` that has the text of a span of `given`, with the most of its context. */
export function originOf({ start, end }: Span, given: string, written: string): Span | undefined {
  const [from, to] = [squeeze(given), squeeze(written)]
  const first = from.offsets.findIndex((offset) => offset >= start)
  if (first < 0) return undefined
  const length = from.offsets.filter((offset) => offset >= start && offset < end).length
  // A long span, such as a call, may have lost types that it was written with.
  const anchor = from.text.slice(first, first + Math.max(1, Math.min(length, 4)))

  let [best, most, reach] = [-1, 0, 0]
  for (let at = to.text.indexOf(anchor); at >= 0; at = to.text.indexOf(anchor, at + 1)) {
    const after = shared(from.text, first, to.text, at, 1)
    const score = after + shared(from.text, first - 1, to.text, at - 1, -1)
    if (score > most) [best, most, reach] = [at, score, Math.min(after, length)]
  }
  // With no context at all, it is some other word.
  if (most <= anchor.length + 1) return undefined

  // A span may start in what was squeezed out: at a quote, or at the end of an expression.
  const lead = from.offsets[first]! - start
  const origin = to.offsets[best]!
  return {
    start: Math.max(0, origin - lead),
    end: reach ? to.offsets[best + reach - 1]! + 1 : origin,
  }
}
