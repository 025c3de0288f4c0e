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

/** Whether a primitive is being parsed by a recursion, which `~` or a default can make go on. */
let isInPrimitive = false

function unboxed(result: unknown): unknown {
  return Array.isArray(result) ? new Refusal(result) : (result as { output: unknown }).output
}

/** One level of a parser's recursion. */
export function descendInto(convert: Convert, value: unknown, room: number): unknown {
  const check = boxed.get(convert) ?? box(convert)
  if (typeof value === 'object' && value !== null) return unboxed(descend(check, value, room))
  // Only objects count as levels, so one stands in for this value.
  if (isInPrimitive) return unboxed(descend((_, left) => check(value, left), {}, room))
  isInPrimitive = true
  try {
    return convert(value, room)
  } finally {
    isInPrimitive = false
  }
}
