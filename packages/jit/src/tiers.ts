// A check starts in the interpreter, and moves to generated code once it has proved busy. What was
// generated is stored once and called from a place of its own, so that an engine can inline it.
import { construct } from '../../runtime/src/internal.ts'
import type { Callable, Interpret } from '../../runtime/src/tooling.ts'

export interface Tuning {
  interpretedCalls(): number
  /** What `make` gives, unless it fails. */
  attempt<Made>(make: () => Made): Made | undefined
}

/** Counts the calls of one check. */
export class Heat {
  readonly #tuning: Tuning
  #calls = 0
  #wasDue = false

  constructor(tuning: Tuning) {
    this.#tuning = tuning
  }

  /** Whether this is the one call at which to generate. */
  isDue(): boolean {
    if (this.#wasDue || this.#calls++ < this.#tuning.interpretedCalls()) return false
    this.#wasDue = true
    return true
  }

  attempt<Made>(make: () => Made): Made | undefined {
    return this.#tuning.attempt(make)
  }
}

interface Slot<Fn> {
  generated?: Fn
}

function warm<Fn>(heat: Heat, slot: Slot<Fn>, generate: () => Fn): Fn | undefined {
  const generated = heat.isDue() ? heat.attempt(generate) : undefined
  return generated && (slot.generated = generated)
}

type Guard = (value: unknown, room: number) => unknown

export function tiered<Fn extends Guard>(heat: Heat, interpreted: Fn, generate: () => Fn): Fn {
  const slot: Slot<Fn> = {}
  const cold: Guard = (value, room) => (warm(heat, slot, generate) ?? interpreted)(value, room)
  const guard: Guard = (value, room) =>
    slot.generated ? slot.generated(value, room) : cold(value, room)
  return guard as Fn
}

/** Both wrappers are given this one, at whose caller their errors start. */
export function tieredWrapper(heat: Heat, interpret: Interpret, generate: Interpret): Callable {
  const slot: Slot<Callable> = {}
  const interpreted = interpret(checked)

  function general(this: unknown, target: unknown, ...args: unknown[]): unknown {
    const inner = slot.generated ?? warm(heat, slot, () => generate(checked)) ?? interpreted
    return target ? construct(inner, args, target, checked) : Reflect.apply(inner, this, args)
  }

  function checked(this: unknown, ...args: unknown[]): unknown {
    return slot.generated && !new.target
      ? Reflect.apply(slot.generated, this, args)
      : general.call(this, new.target, ...args)
  }
  return checked
}
