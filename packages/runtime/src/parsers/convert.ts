// What a parser has in place of a check.
import { NO_DETAIL, type Check, type Faults } from '../checks/check.ts'
import { isSure, type Sure } from '../interpreter/sure.ts'
import type { Fault } from '../issues/fault.ts'
import { explained } from './text/unreadable.ts'

/** Gives the output, or a `Refusal` with as many faults as there is `room` for. */
export type Convert = (value: unknown, room: number, tag?: unknown) => unknown

export interface Refusal {
  faults: Fault[]
}

type RefusalClass = new (faults: Fault[]) => Refusal

/** Every copy of the package has the same class, or one would take another's refusal for an output. */
export const Refusal: RefusalClass = /* @__PURE__ */ ((): RefusalClass => {
  const shared = globalThis as Record<symbol, RefusalClass | undefined>
  return (shared[Symbol.for('tersetype.refusal')] ??= class {
    constructor(public faults: Fault[]) {}
  })
})()

export function refusal(faults: Fault[]): Refusal {
  return new Refusal(faults === NO_DETAIL ? faults : faults.map(explained))
}

/** A value that is `sure` is its own output. */
export interface Part {
  convert: Convert
  sure: Sure
}

/** A member's output, in the room that the faults so far have left. */
export function outputOf(part: Part, item: unknown, room: number, faults?: Faults): unknown {
  return isSure(part.sure, item) ? item : part.convert(item, faults ? room - faults.length : room)
}

/** A parser as a check, which only tests the value. */
export function checkFrom(convert: Convert): Check {
  return (value, room) => {
    const output = convert(value, room)
    return output instanceof Refusal ? output.faults : undefined
  }
}

/** A check as a parser, which gives the value as it is. */
export function passing(check: Check): Convert {
  return (value, room) => {
    const faults = check(value, room)
    return faults ? refusal(faults) : value
  }
}
