import type { Fault } from '../issues/fault.ts'
import type { Check, Faults } from './check.ts'

export const MAX_LEVELS = 1000

/** Thrown, so that no union or `!` takes it for a verdict. Every copy of the package knows it. */
export const TOO_DEEP: unique symbol = /* @__PURE__ */ Symbol.for('tersetype.too-deep')

/** The one fault of a value whose check ended in this error. Any other error is thrown on. */
export function tooDeep(error: unknown, value?: unknown): Fault[] {
  if (error !== TOO_DEEP) throw error
  return [[value, { words: `at most ${MAX_LEVELS} levels of nesting`, own: { code: 'too-deep' } }]]
}

/** Runs a check that may recurse, as a whole. */
export function faultsIn(check: Check, value: unknown, room: number): Faults {
  try {
    return check(value, room)
  } catch (error) {
    return tooDeep(error, value)
  }
}
