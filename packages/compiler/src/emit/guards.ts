// The functions that check one value. Equal ones are shared within a file.
import type { Node } from '../../../runtime/src/tooling.ts'
import { js, type Code } from '../code.ts'
import { lower } from '../lower/lower.ts'
import { Locals } from '../lower/place.ts'
import { CALL_EXIT, MAX_INLINED, sizeOf } from '../lower/size.ts'
import type { Step } from '../lower/steps.ts'
import { optimise } from '../optimise.ts'
import { FOUND, ownExits, sharedExit, type Thrower } from './exits.ts'
import { collecting, RETURN_FALSE, type Failure } from './failure.ts'
import type { Scope } from './scope.ts'
import { emitSteps } from './steps.ts'

/** The steps of a whole guard, and the names that they have taken. */
function plan(scope: Scope, node: Node, spare?: Code): [Step[], Locals] {
  const locals = new Locals()
  const value = locals.name('value')
  return [optimise(lower(node, { value, path: [], locals, spare }), scope.passes), locals]
}

function emitBody(scope: Scope, node: Node, failure: Failure): Code[] {
  const [steps, locals] = plan(scope, node)
  return emitSteps(steps, { scope, locals, failure })
}

function emitAssertion(scope: Scope, node: Node, name: Code): Code[] {
  const thrower: Thrower = { helper: 'fail', leading: [name, js`label`] }
  const first = plan(scope, node)
  const isShort = sizeOf(first[0], CALL_EXIT) <= MAX_INLINED
  const [steps, locals] = isShort ? first : plan(scope, node, FOUND)
  const exits = isShort ? ownExits(scope, thrower) : sharedExit(scope, thrower, locals)
  const checks = emitSteps(steps, { scope, locals, failure: exits.failure() })
  return exits.around(checks, js`return value;`)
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
    body: emitAssertion(scope, node, name),
  }))
}

/** `(value, room, ...operands)`: as many faults as there is room for, if there are any. */
export function faultsGuard(scope: Scope, node: Node, operands: Code[]): Code {
  return scope.shared('faults', [node, operands], () => ({
    parameters: [js`value`, js`room`, ...operands],
    body: [js`let faults;`, ...emitBody(scope, node, collecting(scope)), js`return faults;`],
  }))
}
