import type { Call } from './forms/call.ts'
import type { Emit } from './forms/values.ts'

export function readAproba<N>(call: Call<N>): Emit<N> {
  call.obstacle ??= { node: call.node, reason: 'it is a call of aproba' }
  return undefined
}
