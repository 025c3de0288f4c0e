import { js, statement } from '../code.ts'
import {
  isQuick,
  JUMP_EXIT,
  MAX_INLINED,
  MAX_MEMBER,
  MEMBERS_PER_TURN,
  sizeOf,
} from '../lower/size.ts'
import type { Step } from '../lower/steps.ts'
import { eachStep, type Pass } from './rewrite.ts'

/** Whether steps do no more than test the value that was read. */
function onlyTests(steps: Step[]): boolean {
  return steps.every((step) => {
    if (step.step === 'require') return isQuick(step.test) && onlyTests(step.steps)
    if (step.step !== 'choose') return false
    return (
      step.arms.every((arm) => isQuick(arm.test) && onlyTests(arm.steps)) &&
      onlyTests(step.otherwise)
    )
  })
}

const unroll = eachStep((step) => {
  if (step.step !== 'loop' || !step.advance) return step
  const [read, ...check] = step.steps
  if (read?.step !== 'read' || check.length === 0 || !onlyTests(check)) return step
  if (sizeOf(check, JUMP_EXIT) > MAX_MEMBER) return step
  const again: Step[] = [
    { step: 'statement', code: statement('if', js`if (${step.advance}) break;`) },
    { ...read, local: 'declared' },
    ...check,
  ]
  const first = read.local === 'const' ? { ...read, local: 'let' as const } : read
  return {
    ...step,
    steps: [
      first,
      ...check,
      ...Array(MEMBERS_PER_TURN - 1)
        .fill(again)
        .flat(),
    ],
  }
})

/**
 * Checks several simple members in each turn of a loop, since a turn costs as much as a `typeof`.
 * It gives way where that alone would make a guard too long to inline.
 */
export const unrollLists: Pass = (steps) => {
  const unrolled = unroll(steps)
  const fits = (some: Step[]): boolean => sizeOf(some, JUMP_EXIT) <= MAX_INLINED
  return unrolled === steps || fits(unrolled) || !fits(steps) ? unrolled : steps
}
