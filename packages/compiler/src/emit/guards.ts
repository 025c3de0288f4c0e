// The functions that check one value. Equal ones are shared within a file.
import type { Node } from '../../../runtime/src/tree.ts'
import { js, type Code } from '../code.ts'
import { lower } from '../lower/lower.ts'
import { Locals } from '../lower/place.ts'
import { optimise } from '../optimise.ts'
import { collecting, RETURN_FALSE, throwing, type Failure } from './failure.ts'
import type { Scope } from './scope.ts'
import { emitSteps } from './steps.ts'

/** The statements that check the local `value`. */
export function emitCheck(
  scope: Scope,
  node: Node,
  value: Code,
  locals: Locals,
  failure: Failure,
): Code[] {
  const steps = optimise(lower(node, { value, path: [], locals }), scope.passes)
  return emitSteps(steps, { scope, locals, failure })
}

function emitBody(scope: Scope, node: Node, failure: Failure): Code[] {
  const locals = new Locals()
  return emitCheck(scope, node, locals.name('value'), locals, failure)
}

/** `(value, ...operands)`: the verdict. */
export function isGuard(scope: Scope, node: Node, operands: Code[]): Code {
  return scope.shared('is', [node, operands], () => ({
    parameters: [js`value`, ...operands],
    body: [...emitBody(scope, node, RETURN_FALSE), js`return true;`],
  }))
}

/** `(value, ...rest)`: the value, or an error. `label` is among the rest. */
export function assertGuard(scope: Scope, node: Node, rest: Code[]): Code {
  return scope.shared('check', [node, rest], (name) => ({
    parameters: [js`value`, ...rest],
    body: [...emitBody(scope, node, throwing(scope, 'fail', [name, js`label`])), js`return value;`],
  }))
}

/** `(value, room, ...operands)`: as many faults as there is room for, if there are any. */
export function faultsGuard(scope: Scope, node: Node, operands: Code[]): Code {
  return scope.shared('faults', [node, operands], () => ({
    parameters: [js`value`, js`room`, ...operands],
    body: [js`let faults;`, ...emitBody(scope, node, collecting(scope)), js`return faults;`],
  }))
}
