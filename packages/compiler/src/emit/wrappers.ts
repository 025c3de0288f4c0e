// The functions that check a call. Each site has its own, so that the engine sees one callee there.
import { requiredCount, resolvedType, typeInMessage } from '../../../runtime/src/signature.ts'
import type { List, Node, Signature } from '../../../runtime/src/tree.ts'
import { block, js, list, type Code } from '../code.ts'
import type { Parameter } from '../host.ts'
import { Locals } from '../lower/place.ts'
import { throwing, type Failure } from './failure.ts'
import { emitCheck } from './guards.ts'
import type { Scope } from './scope.ts'

/** `index` is a number, or the local that counts through the rest. */
type FailureAt = (index: number | Code, node: Node, value: Code) => Failure

interface Arguments {
  /** `arguments`, or what stands for it. */
  all: Code
  /** The locals that hold the first ones. */
  fixed: Code[]
  locals: Locals
}

function argumentsFor({ members }: List, all: Code, parameters: Parameter[] = []): Arguments {
  const locals = new Locals()
  const fixed = members.map((_, i) => locals.name(parameters[i]?.name ?? 'argument'))
  return { all, fixed, locals }
}

function emitArguments(scope: Scope, types: List, given: Arguments, failure: FailureAt): Code[] {
  const { all, fixed, locals } = given
  const check = (node: Node, index: number | Code, value: Code): Code[] =>
    emitCheck(scope, node, value, locals, failure(index, node, value))
  const checks = types.members.flatMap((node, i) => check(node, i, fixed[i]!))
  if (!types.rest) return checks
  const [i, item] = [locals.name('i'), locals.name('item')]
  const body = block([js`const ${item} = ${all}[${i}];`, ...check(types.rest, i, item)])
  return [...checks, js`for (let ${i} = ${fixed.length}; ${i} < ${all}.length; ${i}++) ${body}`]
}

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

function labelled(scope: Scope, frame: Code, types: List, parameters: Parameter[]): FailureAt {
  return (index) =>
    throwing(scope, 'fail', [frame, labelAt(index, parameters, types.members.length)])
}

function forward(scope: Scope): Code {
  const made = js`${scope.helper('construct')}(fn, arguments, new.target, checked)`
  return js`new.target ? ${made} : ${scope.global('Reflect')}.apply(fn, this, arguments)`
}

/** Strict, so that a script's `this` is passed on as it came. */
function wrapperBody({ fixed }: Arguments, checked: Code[], others: Code[] = []): Code[] {
  return [
    js`"use strict";`,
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
  return scope.function('wrap', () => {
    const given = argumentsFor(types, js`arguments`, parameters)
    const checks = emitArguments(
      scope,
      types,
      given,
      labelled(scope, js`checked`, types, parameters),
    )
    const body = wrapperBody(given, [...checks, js`return ${forward(scope)};`])
    return { parameters: [js`fn`, ...operands], body }
  })
}

/** `(frame, args, ...operands)`: what a constructor calls in place of its class's decorator. */
export function constructorGuard(
  scope: Scope,
  types: List,
  parameters: Parameter[],
  operands: Code[],
): Code {
  return scope.function('checkArguments', () => {
    const given = argumentsFor(types, js`args`, parameters)
    const reads = given.fixed.map((name, i) => js`const ${name} = args[${i}];`)
    const checks = emitArguments(scope, types, given, labelled(scope, js`frame`, types, parameters))
    return { parameters: [js`frame`, js`args`, ...operands], body: [...reads, ...checks] }
  })
}

/** `(fn, label, ...operands)`: what `fnTyper` puts in place of `fn`, whose name is the label. */
export function signatureWrapper(scope: Scope, signature: Signature, operands: Code[]): Code {
  const failureIn =
    (frame: Code): FailureAt =>
    (index, node, value) =>
      throwing(scope, 'failCall', [
        frame,
        js`label`,
        js`${index}`,
        js`${typeInMessage(node)}`,
        value,
      ])

  return scope.function('wrap', () => {
    const given = argumentsFor(signature, js`arguments`)
    const checkResult = (frame: Code, node: Node, value: Code): Code[] =>
      emitCheck(scope, node, value, given.locals, failureIn(frame)(-1, node, value))
    const parameters = [js`fn`, js`label`, ...operands]
    const body: Code[] = []
    const required = requiredCount(signature)
    if (required > 0) {
      const fail = js`${scope.helper('failCount')}(checked, label, ${required}, arguments.length)`
      body.push(js`if (arguments.length < ${required}) throw ${fail};`)
    }
    body.push(...emitArguments(scope, signature, given, failureIn(js`checked`)))
    if (!signature.result) {
      return { parameters, body: wrapperBody(given, [...body, js`return ${forward(scope)};`]) }
    }

    const result = given.locals.name('result')
    body.push(js`const ${result} = ${forward(scope)};`)
    body.push(...checkResult(js`checked`, signature.result, result))
    const resolved = resolvedType(signature.result)
    if (!resolved) return { parameters, body: wrapperBody(given, [...body, js`return ${result};`]) }

    const value = given.locals.name('value')
    const settled = block([...checkResult(js`settled`, resolved, value), js`return ${value};`])
    const isPromise = js`${scope.helper('kindOf')}(${result}) === "promise"`
    body.push(js`return ${isPromise} ? ${result}.then(settled) : ${result};`)
    return {
      parameters,
      body: wrapperBody(given, body, [js`function settled(${value}) ${settled}`]),
    }
  })
}
