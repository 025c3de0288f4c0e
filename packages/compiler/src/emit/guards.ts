// The functions that check one value. Equal ones are shared within a file.
import type { Node } from '../../../runtime/src/tree.ts'
import { block, js, list, type Code } from '../code.ts'
import { lower } from '../lower/lower.ts'
import { Locals } from '../lower/place.ts'
import { MAX_INLINED, sizeOf } from '../lower/size.ts'
import type { Step } from '../lower/steps.ts'
import { optimise } from '../optimise.ts'
import { unrollLists } from '../passes/unroll-lists.ts'
import { collecting, FOUND, leaving, RETURN_FALSE, throwing, type Failure } from './failure.ts'
import type { Scope } from './scope.ts'
import { emitSteps } from './steps.ts'

/** The statements that check the local `value`, as one part of a function. */
export function emitCheck(
  scope: Scope,
  node: Node,
  value: Code,
  locals: Locals,
  failure: Failure,
): Code[] {
  // That pass has to see the whole function, to tell how long it may get.
  const passes = scope.passes.filter((pass) => pass !== unrollLists)
  const steps = optimise(lower(node, { value, path: [], locals }), passes)
  return emitSteps(steps, { scope, locals, failure })
}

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

/** A call for each fault reads best. Where that is too long to inline, all share one call. */
function emitAssertion(scope: Scope, node: Node, name: Code): Code[] {
  const [steps, locals] = plan(scope, node)
  if (sizeOf(steps, 'call') <= MAX_INLINED) {
    const failure = throwing(scope, 'fail', [name, js`label`])
    return [...emitSteps(steps, { scope, locals, failure }), js`return value;`]
  }
  const [shorter, names] = plan(scope, node, FOUND)
  const failure = leaving(scope, names)
  const checks = emitSteps(shorter, { scope, locals: names, failure })
  const fault = list(failure.parts)
  return [
    js`let ${fault};`,
    js`checks: ${block([...checks, js`return value;`])}`,
    js`throw ${scope.helper('fail')}(${name}, label, ${fault});`,
  ]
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
