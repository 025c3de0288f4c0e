import type { Test } from '../lower/steps.ts'
import { eachStep, type Pass } from './rewrite.ts'

type Equals = Extract<Test, { test: 'equals' }>

/** The comparisons that a test is made of; none if it has anything else. */
function comparisonsIn(test: Test): Equals[] {
  const tests = test.test === 'or' ? test.tests : [test]
  return tests.every((one): one is Equals => one.test === 'equals' && !one.measure) ? tests : []
}

/** Turns a choice between the values of one local into a `switch`. */
export const switchOnTag: Pass = eachStep((step) => {
  if (step.step !== 'choose' || step.arms.length < 2) return step
  const of = step.arms[0] && comparisonsIn(step.arms[0].test)[0]?.of
  const cases = []
  for (const { test, steps } of step.arms) {
    const tests = comparisonsIn(test)
    if (tests.length === 0 || tests.some((one) => one.of.text !== of?.text)) break
    cases.push({ values: tests.map(({ value }) => value), steps })
  }
  if (!of || cases.length < 2) return step
  const otherwise = [{ ...step, arms: step.arms.slice(cases.length) }]
  return { step: 'switch', of, cases, otherwise }
})
