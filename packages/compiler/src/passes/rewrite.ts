import { and, not, or, type Step, type Test } from '../lower/steps.ts'

export type Pass = (steps: Step[]) => Step[]

/** The step with `change` applied to each list of steps directly inside it. */
export function withBodies(step: Step, change: Pass): Step {
  switch (step.step) {
    case 'require':
    case 'loop':
      return step.steps.length === 0 ? step : { ...step, steps: change(step.steps) }
    case 'choose': {
      const arms = step.arms.map((arm) => ({ ...arm, steps: change(arm.steps) }))
      return { ...step, arms, otherwise: change(step.otherwise) }
    }
    case 'switch': {
      const cases = step.cases.map((one) => ({ ...one, steps: change(one.steps) }))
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
  const pass: Pass = (steps) => steps.map((step) => change(withBodies(step, pass)))
  return pass
}

/** A pass that changes every test, the inner ones first. */
export function eachTest(change: (test: Test) => Test): Pass {
  function visit(test: Test): Test {
    if (test.test === 'not') return change(not(visit(test.of)))
    if (test.test === 'and') return change(and(test.tests.map(visit)))
    return change(test.test === 'or' ? or(test.tests.map(visit)) : test)
  }
  return eachStep((step) => {
    if (step.step === 'require') return { ...step, test: visit(step.test) }
    if (step.step !== 'choose') return step
    return { ...step, arms: step.arms.map((arm) => ({ ...arm, test: visit(arm.test) })) }
  })
}
