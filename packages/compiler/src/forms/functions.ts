// The forms that check calls: `fnTyper` and the decorator.
import { mistake } from '../../../runtime/src/mistakes.ts'
import { joinLists, parseParameter, parseSignature } from '../../../runtime/src/signature.ts'
import type { List } from '../../../runtime/src/tree.ts'
import { constructorGuard, paramsWrapper, signatureWrapper } from '../emit/wrappers.ts'
import type { Body, Output, Parameter } from '../host.ts'
import { treesOf } from '../operand.ts'
import { call as callOf, named, string } from '../output.ts'
import { readCallee } from '../read/callee.ts'
import { isInert } from '../read/inert.ts'
import type { Call } from './call.ts'
import type { Emit } from './values.ts'

export function readFnTyper<N>(call: Call<N>, hint = ''): Emit<N> {
  const { scope } = call.file
  const signature = call.parse(parseSignature, treesOf, call.read(0), call.readFrom(2))
  if (call.args.length === 1 && call.isStatic) {
    call.report(mistake('invalid-function', ': the call has none.'), call.node)
  }
  if (!signature || !call.isStatic) return undefined
  return () => {
    const { parameters, outputs } = call.operands()
    const wrap = named<N>(signatureWrapper(scope, signature, parameters))
    return callOf(scope.helper('typed'), [string(hint), call.keep(1), wrap, ...outputs], true)
  }
}

export function readParameters<N>(call: Call<N>): List | undefined {
  const lists = call.args.map((_, i) =>
    call.parse(
      (assertion, _placeholders, report) =>
        parseParameter(assertion, i === call.args.length - 1, report),
      treesOf,
      call.read(i),
    ),
  )
  return call.isStatic ? joinLists(lists as List[]) : undefined
}

/** An expression that gives the decorator. */
export function emitDecorator<N>(call: Call<N>, types: List, parameters: Parameter[]): Output<N> {
  const { scope } = call.file
  const operands = call.operands()
  const wrap = named<N>(paramsWrapper(scope, types, parameters, operands.parameters))
  return callOf(scope.helper('decoratorOf'), [wrap, ...operands.outputs])
}

/** Checks in the body need no proxy, no wrapper and no support for decorators in later tools. */
export function canMoveInto<N>(call: Call<N>, into: Body<N>): boolean {
  const { host, options } = call.file
  const { early, decorators, accepts } = into
  const isMovable = (node: N): boolean => isInert(host, node)
  const isOurs = (node: N): boolean => {
    const syntax = host.syntaxOf(node)
    return syntax.is === 'call' && readCallee(host, options, syntax.callee)?.form === 'params'
  }
  const operands = [...call.reader.operands.values()]
  return (
    early.every(isMovable) &&
    decorators.every(isOurs) &&
    operands.every(({ output, node }) => output.is === 'kept' && isMovable(node) && accepts(node))
  )
}

export function emitBodyCheck<N>(
  call: Call<N>,
  types: List,
  parameters: Parameter[],
  { name, path }: Body<N>,
): Output<N> {
  const operands = call.operands()
  const guard = constructorGuard(call.file.scope, types, parameters, operands.parameters, path)
  return callOf(guard, [
    { is: 'name', name },
    { is: 'name', name: 'arguments' },
    ...operands.outputs,
  ])
}
