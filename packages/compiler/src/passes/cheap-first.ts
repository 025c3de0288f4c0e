import { TYPEOF_KINDS } from '../../../runtime/src/tooling.ts'
import { isPure, type Test } from '../lower/steps.ts'
import { eachTest, type Pass } from './rewrite.ts'

function costOf(test: Test): number {
  switch (test.test) {
    case 'and':
    case 'or':
      return test.tests.reduce((sum, one) => sum + costOf(one), 0)
    case 'not':
      return costOf(test.of)
    case 'kind':
      // A small integer is told from its bits; a string only from a field of its hidden class.
      if (test.name === 'number') return 1
      return [...TYPEOF_KINDS, 'null'].includes(test.name) ? 2 : 8
    // A comparison is fast only while it meets one type, so the tests of a type go first.
    case 'equals':
    case 'compare':
      return 3
    case 'format':
    case 'pattern':
    case 'characters':
    case 'oneOf':
    case 'own':
    case 'unreadable':
    case 'node':
      return 32
  }
}

/** Orders the alternatives of an "or". In an "and", a later test relies on the ones before it. */
export const cheapFirst: Pass = eachTest((test) =>
  test.test === 'or' && isPure(test)
    ? { ...test, tests: test.tests.toSorted((a, b) => costOf(a) - costOf(b)) }
    : test,
)
