// Calls of the checks that a guard does not write out.
import type { Node } from '../../../runtime/src/tooling.ts'
import { js, list, type Code } from '../code.ts'
import { isOpenUnion } from '../link/open.ts'
import { truthy, type Condition } from './condition.ts'
import { faultsGuard, homeOf, isGuard, parametersFor } from './guards.ts'
import type { Scope } from './scope.ts'
import { treeFunction } from './tree.ts'

/** The faults of a node that is called or open. */
export function faultsCall(scope: Scope, node: Node, value: Code, room: Code): Code {
  if (node.form === 'reference') {
    if (!node.descends) return js`${faultsGuard(scope, node)}(${value}, ${room})`
    return js`${scope.helper('descend')}(${faultsGuard(scope, node.target())}, ${value}, ${room})`
  }
  const check = homeOf(scope, node).variable('open', node)
  const made = js`${scope.helper('checkOf')}(${treeFunction(scope, node)}())`
  return js`(${check} || (${check} = ${made}))(${value}, ${room})`
}

/** Whether a node that holds others gives the `wanted` verdict. */
export function verdictCall(scope: Scope, node: Node, value: Code, wanted: boolean): Condition {
  if (isOpenUnion(node) || (node.form === 'reference' && node.descends)) {
    return truthy(faultsCall(scope, node, value, js`0`), !wanted)
  }
  const args = list([value, ...parametersFor(scope, node)])
  return truthy(js`${isGuard(scope, node)}(${args})`, wanted)
}
