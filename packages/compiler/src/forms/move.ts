import type { Body } from '../host.ts'
import { readCallee } from '../read/callee.ts'
import { isInert } from '../read/inert.ts'
import type { Call } from './call.ts'

/** Checks in the body need no proxy, no wrapper and no support for decorators in later tools. */
export function canMoveInto<N>(call: Call<N>, into: Body<N>): boolean {
  const { host, options } = call.file
  const { early, decorators, accepts } = into
  const isMovable = (node: N): boolean => isInert(host, node)
  const isOurs = (node: N): boolean => {
    const syntax = host.syntaxOf(node)
    return syntax.is === 'call' && readCallee(host, options, syntax.callee)?.form === 'params'
  }
  const operands = call.movableOperands()
  return (
    early.every(isMovable) &&
    decorators.every(isOurs) &&
    operands !== undefined &&
    operands.every((node) => isMovable(node) && accepts(node))
  )
}
