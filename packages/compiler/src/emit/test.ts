import type { Node } from '../../../runtime/src/tooling.ts'
import { js, list, type Code } from '../code.ts'
import type { Sign, Test } from '../lower/steps.ts'
import { operandOf, parameterOf, parametersFor } from '../operand.ts'
import { every, same, some, truthy, type Condition } from './condition.ts'
import { isGuard } from './guards.ts'
import { emitKind } from './kind.ts'
import { emitOneOf } from './one-of.ts'
import { emitCharacters, emitPattern } from './pattern.ts'
import type { Scope } from './scope.ts'

const SIGNS: Record<Sign, [sign: Code, opposite: Code]> = {
  '<': [js`<`, js`>=`],
  '<=': [js`<=`, js`>`],
  '>': [js`>`, js`<=`],
  '>=': [js`>=`, js`<`],
}

function emitNode(scope: Scope, of: Code, node: Node): Code {
  const operand = operandOf(node)
  if (!operand) {
    const operands = parametersFor(node)
    return js`${isGuard(scope, node, operands)}(${list([of, ...operands])})`
  }
  const name = parameterOf(operand)
  if (node.form === 'instance') return js`(${of} instanceof ${name})`
  return operand.role === 'verdict' ? name : js`${scope.helper('holds')}(${name}(${of}))`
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
      return same(test.of, js`${test.value}`, wanted)
    case 'compare': {
      const { of, limit, ordered } = test
      const [sign, opposite] = SIGNS[test.sign]
      if (wanted) return { code: js`${of} ${sign} ${limit}` }
      return { code: ordered ? js`${of} ${opposite} ${limit}` : js`!(${of} ${sign} ${limit})` }
    }
    case 'pattern':
      return truthy(emitPattern(scope, test.of, test.pattern), wanted)
    case 'characters':
      return truthy(emitCharacters(scope, test), wanted)
    case 'oneOf':
      return truthy(emitOneOf(scope, test), wanted)
    case 'own': {
      // Inside `for...in`, engines answer this spelling from the loop's own list of keys.
      const hasOwn = js`${scope.global('Object')}.prototype.hasOwnProperty`
      return truthy(js`${hasOwn}.call(${test.of}, ${test.key})`, wanted)
    }
    case 'node':
      return truthy(emitNode(scope, test.of, test.node), wanted)
  }
}
