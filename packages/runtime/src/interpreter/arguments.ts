import type { Fault } from '../issues/fault.ts'
import type { List } from '../language/tree.ts'
import { buildWhole } from './build.ts'
import { listCheck } from './containers.ts'

export interface BadArgument {
  index: number
  fault: Fault
}

/** Finds the first argument, from the left, that fails. */
export function argumentsCheck(list: List): (args: unknown[]) => BadArgument | undefined {
  const check = listCheck(list.members.map(buildWhole), list.rest && buildWhole(list.rest))
  return (args) => {
    const fault = check(args, 1)?.[0]
    return fault && { index: fault.splice(2, 1)[0] as number, fault }
  }
}
