import type { Check, Faults } from '../checks/check.ts'
import { descend } from '../checks/descend.ts'
import { Refusal, type Convert } from './convert.ts'

/** A parser as `descend` takes it. An output is boxed, so that an array is not taken for faults. */
const boxed = /* @__PURE__ */ new WeakMap<Convert, Check>()

function box(convert: Convert): Check {
  const check: Check = (value, room) => {
    const output = convert(value, room)
    return output instanceof Refusal ? output.faults : ({ output } as unknown as Faults)
  }
  boxed.set(convert, check)
  return check
}

/** One level of a parser's recursion. */
export function descendInto(convert: Convert, value: unknown, room: number): unknown {
  const result: unknown = descend(boxed.get(convert) ?? box(convert), value, room)
  return Array.isArray(result) ? new Refusal(result) : (result as { output: unknown }).output
}
