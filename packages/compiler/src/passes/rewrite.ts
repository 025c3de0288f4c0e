import { and, not, or, type Step, type Test } from '../lower/steps.ts'

export type Pass = (steps: Step[]) => Step[]

/** The very list, if no item changes. Most passes change little, and copying took most of their time. */
function mapped<T>(items: T[], change: (item: T) => T): T[] {
  let result = items
  for (let i = 0; i < items.length; i++) {
    const item = change(items[i]!)
    if (item === items[i]) continue
    if (result === items) result = items.slice()
    result[i] = item
  }
  return result
}

function withSteps<T extends { steps: Step[] }>(owner: T, change: Pass): T {
  const steps = owner.steps.length === 0 ? owner.steps : change(owner.steps)
  return steps === owner.steps ? owner : { ...owner, steps }
}

/** The step with `change` applied to each list of steps directly inside it. */
export function withBodies(step: Step, change: Pass): Step {
  switch (step.step) {
    case 'require':
    case 'loop':
      return withSteps(step, change)
    case 'choose': {
      const arms = mapped(step.arms, (arm) => withSteps(arm, change))
      const otherwise = change(step.otherwise)
      return arms === step.arms && otherwise === step.otherwise
        ? step
        : { ...step, arms, otherwise }
    }
    case 'switch': {
      const cases = mapped(step.cases, (one) => withSteps(one, change))
      return { ...step, cases, otherwise: change(step.otherwise) }
    }
    case 'sequence':
      return { ...step, parts: step.parts.map(change) }
    case 'statement':
    case 'read':
    case 'call':
    case 'convert':
    case 'create':
    case 'store':
      return step
  }
}

/** A pass that changes every step, the inner ones first. */
export function eachStep(change: (step: Step) => Step): Pass {
  const visit = (step: Step): Step => change(withBodies(step, pass))
  const pass: Pass = (steps) => mapped(steps, visit)
  return pass
}

/** A pass that changes every test, the inner ones first. */
export function eachTest(change: (test: Test) => Test): Pass {
  function visit(test: Test): Test {
    if (test.test === 'not') {
      const inner = visit(test.of)
      return change(inner === test.of ? test : not(inner))
    }
    if (test.test !== 'and' && test.test !== 'or') return change(test)
    const tests = mapped(test.tests, visit)
    return change(tests === test.tests ? test : (test.test === 'and' ? and : or)(tests))
  }
  function withTest<T extends { test: Test }>(owner: T): T {
    const test = visit(owner.test)
    return test === owner.test ? owner : { ...owner, test }
  }
  return eachStep((step) => {
    if (step.step === 'require') return withTest(step)
    if (step.step !== 'choose') return step
    const arms = mapped(step.arms, withTest)
    return arms === step.arms ? step : { ...step, arms }
  })
}
