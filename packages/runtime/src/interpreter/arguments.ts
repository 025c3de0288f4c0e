import type { Fault } from '../issues/fault.ts'
import type { List, Node } from '../language/tree.ts'
import { buildWhole } from './build.ts'
import { listCheck, type Member } from './containers.ts'
import { sureOf } from './sure.ts'

export interface BadArgument {
  index: number
  fault: Fault
}

/** Finds the first argument, from the left, that fails. */
export function argumentsCheck(list: List): (args: unknown[]) => BadArgument | undefined {
  const whole = (node: Node): Member => ({ check: buildWhole(node), sure: sureOf(node) })
  const check = listCheck(list.members.map(whole), list.rest && whole(list.rest))
  return (args) => {
    const fault = check(args, 1)?.[0]
    return fault && { index: fault.splice(2, 1)[0] as number, fault }
  }
}
