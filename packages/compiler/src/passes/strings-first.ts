import { and, kind, or, type Test } from '../lower/steps.ts'
import { eachStep, eachTest, type Pass } from './rewrite.ts'

type Equals = Extract<Test, { test: 'equals' }>

function isText(test: Test): test is Equals {
  return test.test === 'equals' && typeof test.value === 'string' && !test.isKey
}

const inChoices = eachTest((test) => {
  if (test.test !== 'or') return test
  const first = test.tests.findIndex(isText)
  const of = (test.tests[first] as Equals | undefined)?.of
  // Only neighbours are joined, since a test between them may run the user's code.
  const after = test.tests.findIndex((one, i) => i > first && !(isText(one) && one.of === of))
  const texts = test.tests.slice(first, after < 0 ? undefined : after)
  if (!of || texts.length < 2) return test
  return or(test.tests.toSpliced(first, texts.length, and([kind(of, 'string'), or(texts)])))
})

const inSwitches = eachStep((step) => {
  if (step.step !== 'switch') return step
  const values = step.cases.flatMap((one) => one.values)
  const areTexts = values.every((value) => typeof value === 'string' && value !== '')
  return areTexts ? { ...step, only: kind(step.of, 'string') } : step
})

/**
 * Lets only a string reach a row of comparisons with strings. Once such a comparison has met
 * anything else, as it does when a field is missing, V8 makes a call of it for good.
 */
export const stringsFirst: Pass = (steps) => inSwitches(inChoices(steps))
