import { givesString } from '../lower/output.ts'
import { ALWAYS, and, isAlways, isNever, isPure, not, or } from '../lower/steps.ts'
import type { Step, Test } from '../lower/steps.ts'
import { withBodies, type Pass } from './rewrite.ts'

/** Tests that are known to pass, innermost last. */
type Known = string[]

function keyOf(test: Test): string | undefined {
  if (test.test === 'kind') return `${test.of.text} is ${test.name}`
  return test.test === 'equals'
    ? `${test.of.text} ${test.measure} = ${typeof test.value} ${String(test.value)}`
    : undefined
}

/** What else passes if this test does. */
function consequences(test: Test): Known {
  if (test.test === 'and') return test.tests.flatMap(consequences)
  if (test.test === 'equals') {
    return test.measure ? [keyOf(test)!] : [keyOf(test)!, `${test.of.text} is ${typeof test.value}`]
  }
  if (test.test !== 'kind') return []
  const wider: Record<string, string[]> = {
    integer: ['finite', 'number'],
    finite: ['number'],
    object: ['record'],
  }
  return [test.name, ...(wider[test.name] ?? [])].map((name) => `${test.of.text} is ${name}`)
}

/** Leaves out each alternative that passes only where another does, as `"a"` beside `s`. */
function widest(tests: Test[]): Test[] {
  const firsts = new Map(tests.toReversed().map((test) => [keyOf(test), test]))
  return tests.filter(
    (test) =>
      !isPure(test) || consequences(test).every((key) => (firsts.get(key) ?? test) === test),
  )
}

function simplify(test: Test, known: Known): Test {
  if (test.test === 'not') return not(simplify(test.of, known))
  if (test.test === 'and') return and(test.tests.map((one) => simplify(one, known)))
  if (test.test === 'or') {
    const tests = test.tests.map((one) => simplify(one, known))
    if (!isPure(test)) return or(tests)
    return tests.some(isAlways) ? ALWAYS : or(widest(tests))
  }
  if (test.test === 'compare' && test.ordered && test.sign === '>=') {
    const least = test.measure === 'length' ? 0 : -Infinity
    if (typeof test.limit === 'number' && test.limit <= least) return ALWAYS
  }
  return known.length > 0 && known.includes(keyOf(test)!) ? ALWAYS : test
}

/** What is known of a value once these steps have found no fault. */
function learnedFrom(steps: Step[]): Known {
  return steps.flatMap((step) => {
    if (step.step === 'require') return consequences(step.test)
    return step.step === 'convert' && givesString(step.node) ? `${step.into.text} is string` : []
  })
}

/** A local that has a literal's value was really read, so the test before that read has passed. */
function impliedByReads(test: Test, reads: Step[]): Known {
  const [first, ...others] = test.test === 'or' ? test.tests : [test]
  if (first?.test !== 'equals') return []
  if (!others.every((one) => one.test === 'equals' && one.of === first.of)) return []
  return reads.flatMap((step) =>
    step.step === 'read' && step.into === first.of && step.only ? consequences(step.only) : [],
  )
}

function rewrite(steps: Step[], known: Known): Step[] {
  if (steps.length === 0) return steps
  const reads = steps.filter((step) => step.step === 'read' && step.only)
  return steps.flatMap((step): Step | Step[] => {
    if (step.step === 'require') {
      const test = simplify(step.test, known)
      const isLeaf = step.steps.length === 0
      const inside = isLeaf ? [] : rewrite(step.steps, [...known, ...consequences(test)])
      return isAlways(test) ? inside : { ...step, test, steps: inside }
    }
    if (step.step === 'choose') {
      const arms = step.arms.map(({ test, steps: inside }) => ({
        test: simplify(test, known),
        steps: rewrite(inside, [...known, ...consequences(test), ...impliedByReads(test, reads)]),
      }))
      const otherwise = rewrite(step.otherwise, known)
      return { ...step, arms: arms.filter(({ test }) => !isNever(test)), otherwise }
    }
    if (step.step === 'sequence') {
      const parts = step.parts.map((part, i) =>
        rewrite(part, [...known, ...step.parts.slice(0, i).flatMap(learnedFrom)]),
      )
      return { ...step, parts }
    }
    return withBodies(step, (inside) => rewrite(inside, known))
  })
}

/** Drops the tests whose answer follows from others. */
export const dropImplied: Pass = (steps) => rewrite(steps, [])
