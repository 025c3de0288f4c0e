// The functions that check a call. Each site has its own, so that the engine sees one callee there.
import {
  nodesIn,
  requiredCount,
  resolvedType,
  typeInMessage,
  type List,
  type Node,
  type Signature,
} from '../../../runtime/src/tooling.ts'
import { block, js, list, property, type Code } from '../code.ts'
import type { Parameter } from '../host.ts'
import { isUnknown } from '../link/open.ts'
import { argumentsFor, emitArguments, emitValue, exitsFor } from './arguments.ts'
import type { Arguments } from './arguments.ts'
import { dataCode } from './data.ts'
import { ownExits, type Thrower } from './exits.ts'
import type { Definition, Scope } from './scope.ts'
import { treeCode } from './tree.ts'

/** A parameter's name, `numbers[0]` for a part of the rest, or else `argument0`. */
function labelAt(index: number | Code, parameters: Parameter[], firstOfRest: number): Code {
  const last = parameters.at(-1)
  const names = parameters.filter(({ rest }) => !rest).map(({ name }, i) => name ?? `argument${i}`)
  const restName = last?.rest ? last.name : undefined
  if (typeof index === 'number') {
    const unnamed = restName ? `${restName}[${index - names.length}]` : `argument${index}`
    return js`${names[index] ?? unnamed}`
  }
  const position = names.length > 0 ? js`(${index} - ${names.length})` : index
  const unnamed = restName ? js`${restName + '['} + ${position} + "]"` : js`"argument" + ${index}`
  if (names.length <= firstOfRest) return unnamed
  return js`[${list(names.map((name) => js`${name}`))}][${index}] || ${unnamed}`
}

/** The checks of a decorator, with `last` after them. */
function emitLabelled(
  scope: Scope,
  frame: Code,
  types: List,
  parameters: Parameter[],
  given: Arguments,
  last?: Code,
): Code[] {
  const exits = exitsFor(scope, { helper: 'fail', leading: [frame] }, ['parameter'], types, given)
  const checks = emitArguments(scope, types, given, exits, (index) => [
    labelAt(index, parameters, types.members.length),
  ])
  return exits.around(checks, last)
}

function forward(scope: Scope): Code {
  const made = js`${scope.helper('construct')}(fn, arguments, new.target, checked)`
  return js`new.target ? ${made} : ${scope.global('Reflect')}.apply(fn, this, arguments)`
}

/** Strict, so that a script's `this` is passed on as it came. If `scope` is a frame, this is it. */
function wrapperBody(
  scope: Scope,
  { fixed }: Arguments,
  checked: Code[],
  others: Code[] = [],
): Code[] {
  return [
    js`"use strict";`,
    ...(scope.isFrame ? scope.declarations : []),
    ...others,
    js`return function checked(${list(fixed)}) ${block(checked)};`,
  ]
}

/** `(fn, ...operands)`: what a decorator puts in place of `fn`. */
export function paramsWrapper(
  scope: Scope,
  types: List,
  parameters: Parameter[],
  operands: Code[],
): Code {
  return scope.top.function('wrap', () => {
    const given = argumentsFor(types, js`arguments`, parameters)
    const last = js`return ${forward(scope)};`
    const body = wrapperBody(
      scope,
      given,
      emitLabelled(scope, js`checked`, types, parameters, given, last),
    )
    return { parameters: [js`fn`, ...operands], body }
  })
}

/**
 * `(frame, args, ...operands)`: what a constructor or a method calls in place of its decorator.
 * `frame` is the class, and `path` leads from it to the method. That is read only on a failure.
 */
export function constructorGuard(
  scope: Scope,
  types: List,
  parameters: Parameter[],
  operands: Code[],
  path: string[] = [],
): Code {
  return scope.function('checkArguments', () => {
    const given = argumentsFor(types, js`args`, parameters)
    const reads = given.fixed.map((name, i) => js`const ${name} = args[${i}];`)
    const frame = path.reduce(property, js`frame`)
    const checks = emitLabelled(scope, frame, types, parameters, given)
    return { parameters: [js`frame`, js`args`, ...operands], body: [...reads, ...checks] }
  })
}

/** What `failCall` is told of a value: its position, or -1 for the result, its type and itself. */
function aboutValue(scope: Scope, index: number | Code, node: Node, value: Code): Code[] {
  // A link is printed as its name. A record has none: it has the form that its key gives it.
  const printed = nodesIn(node, (one) => one.form !== 'reference' || !(one.name || one.descends))
  const isLate = printed.some((one) => one.form === 'reference' && !one.name && isUnknown(one))
  const type = isLate
    ? js`${scope.helper('typeInMessage')}(${treeCode(scope, node, 'data')})`
    : js`${typeInMessage(node)}`
  return [js`${index}`, type, value]
}

function callThrower(frame: Code): Thrower {
  return { helper: 'failCall', leading: [frame, js`label`] }
}

/** How many arguments a call needs, which a link may decide. */
function requiredCode(scope: Scope, signature: Signature): Code | number {
  if (!signature.members.some(isUnknown)) return requiredCount(signature)
  return scope.constant('required', null, () => {
    const members = signature.members.map((node) => treeCode(scope, node, 'data'))
    return js`${scope.helper('requiredCount')}(${dataCode(scope, { members })})`
  })
}

/** `(fn, label, ...operands)`: what `fnTyper` puts in place of `fn`, whose name is the label. */
export function signatureWrapper(scope: Scope, signature: Signature, operands: Code[]): Code {
  return scope.top.function('wrap', () => {
    const given = argumentsFor(signature, js`arguments`)
    const { locals } = given
    const names = ['position', 'type', 'whole']
    const exits = exitsFor(scope, callThrower(js`checked`), names, signature, given)
    const [body, others]: [Code[], Code[]] = [[], []]
    const checkResult = (node: Node, value: Code, by = exits): Code[] =>
      emitValue(scope, node, value, locals, by, aboutValue(scope, -1, node, value))
    const finish = (result: Code): Definition => ({
      parameters: [js`fn`, js`label`, ...operands],
      body: wrapperBody(scope, given, exits.around(body, js`return ${result};`), others),
    })

    const required = requiredCode(scope, signature)
    if (required) {
      const fail = js`${scope.helper('failCount')}(checked, label, ${required}, arguments.length)`
      body.push(js`if (arguments.length < ${required}) throw ${fail};`)
    }
    body.push(...emitArguments(scope, signature, given, exits, (...at) => aboutValue(scope, ...at)))
    if (!signature.result) return finish(forward(scope))

    const result = locals.name('result')
    body.push(js`const ${result} = ${forward(scope)};`, ...checkResult(signature.result, result))
    const resolved = resolvedType(signature.result)
    if (!resolved) return finish(result)

    const value = locals.name('value')
    const checks = checkResult(resolved, value, ownExits(scope, callThrower(js`settled`)))
    others.push(js`function settled(${value}) ${block([...checks, js`return ${value};`])}`)
    const isPromise = js`${scope.helper('kindOf')}(${result}) === "promise"`
    return finish(js`${isPromise} ? ${result}.then(settled) : ${result}`)
  })
}
