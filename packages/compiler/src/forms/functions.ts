// The forms that check calls: `fnTyper` and the decorator.
import {
  joinLists,
  mistake,
  parseLastParameter,
  parseSignature,
} from '../../../runtime/src/tooling.ts'
import { resolveParameter, resolveSignature, type List } from '../../../runtime/src/tooling.ts'
import { constructorGuard, paramsWrapper, signatureWrapper } from '../emit/wrappers.ts'
import type { Body, Output, Parameter } from '../host.ts'
import { treesOf } from '../operand.ts'
import { call as callOf, named, string } from '../output.ts'
import type { Call, Reading } from './call.ts'
import type { Emit } from './values.ts'

export function readFnTyper<N>(call: Call<N>, hint = ''): Emit<N> {
  const reading = { resolve: resolveSignature, treesOf, parse: parseSignature }
  const signature = call.resolve(reading, call.read(0), call.readFrom(2))
  if (call.args.length === 1 && call.isStatic) {
    call.report(mistake('invalid-function', ': the call has none.'), call.node)
  }
  if (!signature || !call.isStatic) return undefined
  return () => {
    const { parameters, outputs } = call.operands()
    const wrap = named<N>(signatureWrapper(call.scope(), signature, parameters))
    const args = [string<N>(hint), call.keep(1), wrap, ...outputs]
    return callOf(call.file.scope.helper('typed'), args, true)
  }
}

export function readParameters<N>(call: Call<N>): List | undefined {
  const lists = call.args.map((_, i) => {
    const isLast = i === call.args.length - 1
    const reading: Reading<List> = {
      resolve: (assertion, _given, resolver) => resolveParameter(assertion, isLast, resolver),
      treesOf,
      parse: parseLastParameter,
    }
    return call.resolve(reading, call.read(i))
  })
  return call.isStatic ? joinLists(lists as List[]) : undefined
}

/** An expression that gives the decorator. */
export function emitDecorator<N>(call: Call<N>, types: List, parameters: Parameter[]): Output<N> {
  const { scope } = call.file
  const operands = call.operands()
  const wrap = named<N>(paramsWrapper(call.scope(), types, parameters, operands.parameters))
  return callOf(scope.helper('decoratorOf'), [wrap, ...operands.outputs])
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
