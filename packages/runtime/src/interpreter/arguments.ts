import type { Fault } from '../issues/issue.ts'
import type { List } from '../language/tree.ts'
import { build } from './build.ts'
import { listCheck } from './containers.ts'

export interface BadArgument {
  index: number
  fault: Fault
}

/** Finds the first argument, from the left, that fails. */
export function argumentsCheck(list: List): (args: unknown[]) => BadArgument | undefined {
  const check = listCheck(
    list.members.map((member) => build(member)),
    list.rest && build(list.rest),
  )
  return (args) => {
    const fault = check(args, 1)?.[0]
    return fault && { index: fault.splice(2, 1)[0] as number, fault }
  }
}
