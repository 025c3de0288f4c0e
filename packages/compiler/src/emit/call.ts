// Calls of the checks that a guard does not write out.
import type { Node } from '../../../runtime/src/tooling.ts'
import { js, list, type Code } from '../code.ts'
import { isLinked } from '../link/calls.ts'
import { isOpenUnion } from '../link/open.ts'
import { truthy, type Condition } from './condition.ts'
import { convertGuard, faultsGuard, homeOf, isGuard, parametersFor } from './guards.ts'
import type { Scope } from './scope.ts'
import { treeCode } from './tree.ts'

/** What the runtime puts together for a node, on first use. */
function composed(scope: Scope, node: Node, helper: 'checkOf' | 'convertOf'): Code {
  const kept = homeOf(scope, node).variable('open', [helper, node])
  return js`(${kept} || (${kept} = ${scope.helper(helper)}(${treeCode(scope, node, 'callable')})))`
}

/** The faults of a node that is called or open. */
export function faultsCall(scope: Scope, node: Node, value: Code, room: Code): Code {
  if (node.form === 'reference') {
    if (!node.descends) return js`${faultsGuard(scope, node)}(${value}, ${room})`
    return js`${scope.helper('descend')}(${faultsGuard(scope, node.target())}, ${value}, ${room})`
  }
  return js`${composed(scope, node, 'checkOf')}(${value}, ${room})`
}

/** The output or the refusal of a node that is called or open. */
export function convertCall(scope: Scope, node: Node, value: Code, room: Code): Code {
  if (node.form !== 'reference' || isLinked(node)) {
    return js`${composed(scope, node, 'convertOf')}(${value}, ${room})`
  }
  const convert = convertGuard(scope, node.target())
  if (!node.descends) return js`${convert}(${value}, ${room})`
  return js`${scope.helper('descendInto')}(${convert}, ${value}, ${room})`
}

/** Whether a node that holds others gives the `wanted` verdict. */
export function verdictCall(scope: Scope, node: Node, value: Code, wanted: boolean): Condition {
  if (isOpenUnion(node) || (node.form === 'reference' && node.descends)) {
    return truthy(faultsCall(scope, node, value, js`0`), !wanted)
  }
  const args = list([value, ...parametersFor(scope, node)])
  return truthy(js`${isGuard(scope, node)}(${args})`, wanted)
}
