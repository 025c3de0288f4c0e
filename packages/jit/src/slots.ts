// The first texts to get busy are found by comparing with each in turn. A slot never changes once it
// is filled, so where a call's text is a constant, an engine finds the guard while it compiles.
import { join, js } from '../../compiler/src/code.ts'
import { Program } from './program.ts'

/** With more, V8 has no room left to inline both the comparisons and a long guard. */
const COUNT = 6

interface Slot<Guard> {
  text?: string
  guard?: Guard
}

type Find<Guard> = (assertion: unknown) => Guard | undefined

/** A loop would not be unrolled. */
function generateFind<Guard>(slots: Slot<Guard>[]): Find<Guard> {
  const program = new Program()
  const tests = slots
    .map((slot) => program.valueOf(slot))
    .map((slot) => js`if (text === ${slot}.text) return ${slot}.guard;`)
  return program.run(js`function (text) { ${join(tests, '\n')} }`)
}

export class Slots<Guard> {
  /** Only declared, so that its first value is its only one. */
  declare find?: Find<Guard>
  readonly #slots = Array.from({ length: COUNT }, (): Slot<Guard> => ({}))

  add(text: string, guard: Guard): void {
    const free = this.#slots.find((slot) => slot.text === undefined)
    if (!free) return
    this.find ??= generateFind(this.#slots)
    Object.assign(free, { text, guard })
  }
}
