// Roughly how much bytecode V8 makes of some steps. A guard that is too long to inline costs a
// call, which is as much time again as checking ten fields.
import type { Step, Test } from './steps.ts'

/** V8 inlines up to 460 bytes. The rest is for a guard's own start and end, and for error. */
export const MAX_INLINED = 400

/** What a fault takes, but for its path: as a call of its own, and as a jump to a shared one. */
export const CALL_EXIT = 28
export const JUMP_EXIT = 6

/** To pass on one more value, or to note it in a local. */
export const MOVE = 3

const CALL = 14

function sum<T>(items: T[], size: (item: T) => number): number {
  return items.reduce((total, item) => total + size(item), 0)
}

function testSize(test: Test): number {
  switch (test.test) {
    case 'and':
    case 'or':
      return sum(test.tests, testSize)
    case 'not':
      return testSize(test.of)
    case 'kind':
      if (test.name === 'record') return CALL + 12
      if (test.name === 'boolean') return 10
      return /^(string|number|function|null|undefined)$/.test(test.name) ? 5 : CALL + 2
    case 'equals':
    case 'compare':
      return test.of.text.includes('.') ? 12 : 7
    default:
      return CALL
  }
}

export function sizeOf(steps: Step[], exit: number): number {
  const size = (inside: Step[]): number => sizeOf(inside, exit)
  return sum(steps, (step) => {
    switch (step.step) {
      case 'statement':
        return 9
      case 'read':
        return 5 + (step.only ? testSize(step.only) : 0)
      case 'require':
        return testSize(step.test) + exit + MOVE * step.fault.path.length + size(step.steps)
      case 'choose':
        return sum(step.arms, (arm) => testSize(arm.test) + size(arm.steps)) + size(step.otherwise)
      case 'switch':
        return (
          sum(step.cases, (one) => 9 * one.values.length + size(one.steps)) + size(step.otherwise)
        )
      case 'loop':
        return 2 * CALL + size(step.steps)
      case 'sequence':
        return sum(step.parts, size)
    }
  })
}
