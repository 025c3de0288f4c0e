// The functions that check one value. Equal ones are shared within a file.
import { referenceTo, type Node, type ReferenceNode } from '../../../runtime/src/tooling.ts'
import { block, js, list, type Code } from '../code.ts'
import { isLinked, mayRecurse, operandsIn } from '../link/calls.ts'
import { linkIn } from '../link/link.ts'
import { lower } from '../lower/lower.ts'
import { lowerOutput } from '../lower/output.ts'
import { Locals, type Place } from '../lower/place.ts'
import { sharesExit } from '../lower/size.ts'
import type { Step } from '../lower/steps.ts'
import { parameterOf } from '../operand.ts'
import { optimise } from '../optimise.ts'
import { unrollLists } from '../passes/unroll-lists.ts'
import { isRefusal } from './conversion.ts'
import { linkCode } from './data.ts'
import { FOUND, ownExits, sharedExit, type Thrower } from './exits.ts'
import { collecting, RETURN_FALSE, type Failure } from './failure.ts'
import type { Scope } from './scope.ts'
import { emitSteps } from './steps.ts'

/** Where the functions for a node stand: in a frame only if they need something from it. */
export function homeOf(scope: Scope, node: Node): Scope {
  return scope.isFrame && operandsIn(node).length > 0 ? scope : scope.top
}

/** The operands that a guard for the node takes after its own parameters. */
export function parametersFor(scope: Scope, node: Node): Code[] {
  return scope.isFrame ? [] : operandsIn(node).map(parameterOf)
}

/** Whether the node's guards are simply those of its target. */
function isAlias(node: Node): node is ReferenceNode {
  return node.form === 'reference' && !node.descends
}

/**
 * A recursion remembers its results by the function that it enters, so two equal parts of one have
 * a guard each, as they have a closure each in the interpreter.
 */
function levelKey(node: Node): Node {
  return mayRecurse(node) ? referenceTo(node) : node
}

function placeFor(mode: Place['mode'], spare?: Code): Place {
  const locals = new Locals()
  return { value: locals.name('value'), path: [], locals, mode, spare }
}

function emitBody(scope: Scope, steps: Step[], at: Place, failure: Failure): Code[] {
  // To unroll a loop would repeat all the code that collects its faults.
  const passes = scope.passes.filter((pass) => pass !== unrollLists || !failure.goesOn)
  return emitSteps(optimise(steps, passes), { scope, locals: at.locals, failure })
}

function emitCheck(scope: Scope, node: Node, at: Place, failure: Failure): Code[] {
  return emitBody(scope, lower(node, at), at, failure)
}

/** `(value, room)`: a parser's output, or its refusal. With operands, it stands in a frame. */
export function convertGuard(outer: Scope, node: Node): Code {
  const scope = homeOf(outer, node)
  return scope.shared('convert', levelKey(node), () => {
    const at = placeFor('faults')
    const [steps, output] = lowerOutput(node, at)
    const refusal = js`${scope.helper('refusal')}(faults)`
    const body = emitBody(scope, steps, at, collecting(scope, refusal))
    const last = js`return faults ? ${refusal} : ${output};`
    return { parameters: [js`value`, js`room`], body: [js`let faults;`, ...body, last] }
  })
}

function isParser(node: Node): boolean {
  return !!node.parses && node.form !== 'reference'
}

/** The guard of a check for a parser that it names, which is only tested. */
function testingGuard(scope: Scope, node: Node, hint: 'is' | 'faults'): Code {
  return scope.shared(hint, levelKey(node), () => {
    const refused = isRefusal(scope, js`output`)
    const result =
      hint === 'is'
        ? js`!(${refused})`
        : js`${refused} ? output.faults : ${scope.global('undefined')}`
    const call = js`${convertGuard(scope, node)}(value, ${hint === 'is' ? 0 : js`room`})`
    return {
      parameters: hint === 'is' ? [js`value`] : [js`value`, js`room`],
      body: [js`const output = ${call};`, js`return ${result};`],
    }
  })
}

/** `(value, ...operands)`: the verdict. A value that is too deep ends it with a throw. */
export function isGuard(outer: Scope, node: Node, given?: Code[]): Code {
  const scope = homeOf(outer, node)
  const operands = given ?? parametersFor(scope, node)
  if (isLinked(node)) return js`${linkCode(scope, linkIn(node)!)}.test`
  if (isAlias(node)) return isGuard(scope, node.target(), given)
  if (isParser(node)) return testingGuard(scope, node, 'is')
  return scope.shared('is', [node, operands], () => ({
    parameters: [js`value`, ...operands],
    body: [...emitCheck(scope, node, placeFor('verdict'), RETURN_FALSE), js`return true;`],
  }))
}

/** `(value, room, ...operands)`: as many faults as there is room for, if there are any. */
export function faultsGuard(outer: Scope, node: Node): Code {
  const scope = homeOf(outer, node)
  if (isLinked(node)) return js`${linkCode(scope, linkIn(node)!)}.check`
  if (isAlias(node)) return faultsGuard(scope, node.target())
  if (isParser(node)) return testingGuard(scope, node, 'faults')
  return scope.shared('faults', levelKey(node), () => ({
    parameters: [js`value`, js`room`, ...parametersFor(scope, node)],
    body: [
      js`let faults;`,
      ...emitCheck(scope, node, placeFor('faults'), collecting(scope)),
      js`return faults;`,
    ],
  }))
}

/** `(value, ...rest)`: the value, or an error. The rest has `label`, and any `frame`. It has no calls. */
export function assertGuard(scope: Scope, node: Node, rest: Code[], frame?: Code): Code {
  return scope.shared('check', [node, rest], (name) => {
    const thrower: Thrower = { helper: 'fail', leading: [frame ?? name, js`label`] }
    const isShared = sharesExit([node])
    const at = placeFor('first', isShared ? FOUND : undefined)
    const exits = isShared ? sharedExit(scope, thrower, at.locals) : ownExits(scope, thrower)
    const checks = emitCheck(scope, node, at, exits.failure())
    return { parameters: [js`value`, ...rest], body: exits.around(checks, js`return value;`) }
  })
}

/** The faults of a whole value, given the code for the node's `check`. */
export function wholeFaults(
  scope: Scope,
  node: Node,
  check: Code,
  value: Code,
  room: number,
): Code {
  if (mayRecurse(node)) return js`${scope.helper('faultsIn')}(${check}, ${value}, ${room})`
  return js`${check}(${list([value, js`${room}`, ...parametersFor(scope, node)])})`
}

/** The statement that returns the verdict on a whole value, given the code for the node's `test`. */
export function wholeVerdict(scope: Scope, node: Node, test: Code): Code {
  const verdict = js`return ${test}(value);`
  if (!mayRecurse(node)) return verdict
  const refusal = js`return !${scope.helper('tooDeep')}(error);`
  return js`try ${block([verdict])} catch (error) ${block([refusal])}`
}
