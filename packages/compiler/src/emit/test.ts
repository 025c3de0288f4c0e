import type { Node, Sign } from '../../../runtime/src/tooling.ts'
import { js, property, type Code } from '../code.ts'
import type { Test } from '../lower/steps.ts'
import { operandOf, parameterOf } from '../operand.ts'
import { verdictCall } from './call.ts'
import { every, same, some, truthy, type Condition } from './condition.ts'
import { dataCode } from './data.ts'
import { emitKind } from './kind.ts'
import { emitOneOf } from './one-of.ts'
import { emitCharacters, emitPattern } from './pattern.ts'
import type { Scope } from './scope.ts'
import { formatCode } from './tree.ts'

const SIGNS: Record<Sign, [sign: Code, opposite: Code]> = {
  '<': [js`<`, js`>=`],
  '<=': [js`<=`, js`>`],
  '>': [js`>`, js`<=`],
  '>=': [js`>=`, js`<`],
}

function isInstance(of: Code, owner: Code, wanted: boolean): Condition {
  const code = js`${of} instanceof ${owner}`
  return { code: wanted ? code : js`!(${code})` }
}

function emitNode(scope: Scope, of: Code, node: Node, wanted: boolean): Condition {
  const operand = operandOf(node)
  if (!operand) return verdictCall(scope, node, of, wanted)
  const name = parameterOf(operand)
  if (node.form === 'instance') return isInstance(of, name, wanted)
  const isVerdict = operand.role === 'verdict'
  return truthy(isVerdict ? name : js`${scope.helper('holds')}(${name}(${of}))`, wanted)
}

function amountOf({ of, measure }: { of: Code; measure?: string }): Code {
  return measure ? property(of, measure) : of
}

/** A condition that is true where the test's result is the `wanted` one. */
export function emitTest(scope: Scope, test: Test, wanted: boolean): Condition {
  switch (test.test) {
    case 'and':
    case 'or': {
      const parts = test.tests.map((one) => emitTest(scope, one, wanted))
      return (test.test === 'and' ? every : some)(parts, wanted)
    }
    case 'not':
      return emitTest(scope, test.of, !wanted)
    case 'kind':
      return emitKind(scope, test.of, test.name, wanted)
    case 'equals':
      return same(amountOf(test), dataCode(scope, test.value), wanted)
    case 'compare': {
      const [of, limit, { ordered }] = [amountOf(test), dataCode(scope, test.limit), test]
      const [sign, opposite] = SIGNS[test.sign]
      if (wanted) return { code: js`${of} ${sign} ${limit}` }
      return { code: ordered ? js`${of} ${opposite} ${limit}` : js`!(${of} ${sign} ${limit})` }
    }
    case 'pattern':
      return truthy(emitPattern(scope, test.of, test.pattern), wanted)
    case 'format':
      return truthy(js`${formatCode(scope, test.format)}(${test.of})`, wanted)
    case 'characters':
      return truthy(emitCharacters(scope, test), wanted)
    case 'oneOf':
      return truthy(emitOneOf(scope, test), wanted)
    case 'unreadable':
      return isInstance(test.of, scope.helper('Unreadable'), wanted)
    case 'own': {
      // Inside `for...in`, engines answer this spelling from the loop's own list of keys.
      const hasOwn = js`${scope.global('Object')}.prototype.hasOwnProperty`
      return truthy(js`${hasOwn}.call(${test.of}, ${test.key})`, wanted)
    }
    case 'node':
      return emitNode(scope, test.of, test.node, wanted)
  }
}
