// The checks of several values in one function.
import type { List, Node, Signature } from '../../../runtime/src/tooling.ts'
import { block, js, type Code } from '../code.ts'
import type { Parameter } from '../host.ts'
import { hasCalls } from '../link/open.ts'
import { lower } from '../lower/lower.ts'
import { Locals, type Place } from '../lower/place.ts'
import { sharesExit } from '../lower/size.ts'
import { treesOf } from '../operand.ts'
import { optimise } from '../optimise.ts'
import { unrollLists } from '../passes/unroll-lists.ts'
import { ownExits, sharedExit, throwFirst, type Exits, type Thrower } from './exits.ts'
import { faultsGuard, wholeFaults } from './guards.ts'
import type { Scope } from './scope.ts'
import { emitSteps } from './steps.ts'

/** The bytecode with which a wrapper counts its arguments and passes them on. */
const FORWARDING = 100

export interface Arguments {
  /** `arguments`, or what stands for it. */
  all: Code
  /** The locals that hold the first ones. */
  fixed: Code[]
  locals: Locals
}

/** Tells a failure which value it is about. `index` is a number, or the local that counts the rest. */
type About = (index: number | Code, node: Node, value: Code) => Code[]

export function argumentsFor(
  { members }: List,
  all: Code,
  parameters: Parameter[] = [],
): Arguments {
  const locals = new Locals()
  const fixed = members.map((_, i) => locals.name(parameters[i]?.name ?? 'argument'))
  return { all, fixed, locals }
}

/** The exits that suit a function's length. `names` are as for `sharedExit`. */
export function exitsFor(
  scope: Scope,
  thrower: Thrower,
  names: string[],
  signature: Signature,
  { locals }: Arguments,
): Exits {
  const trees = treesOf(signature).filter((tree) => !hasCalls(tree))
  const isShared = sharesExit(trees, FORWARDING, names.length)
  return isShared ? sharedExit(scope, thrower, locals, names) : ownExits(scope, thrower)
}

/** The statements that check the local `value`. */
export function emitValue(
  scope: Scope,
  node: Node,
  value: Code,
  locals: Locals,
  exits: Exits,
  about: Code[],
): Code[] {
  if (hasCalls(node)) {
    const faults = locals.name('faults')
    const found = wholeFaults(scope, node, faultsGuard(scope, node), value, 1)
    return [js`const ${faults} = ${found};`, throwFirst(scope, exits.thrower, faults, about)]
  }
  // Lists are not unrolled: that pass has to see a whole function to tell how long it may get.
  const passes = scope.passes.filter((pass) => pass !== unrollLists)
  const at: Place = { value, path: [], locals, mode: 'first', spare: exits.spare }
  const steps = optimise(lower(node, at), passes)
  return emitSteps(steps, { scope, locals, failure: exits.failure(about) })
}

export function emitArguments(
  scope: Scope,
  types: List,
  { all, fixed, locals }: Arguments,
  exits: Exits,
  about: About,
): Code[] {
  const check = (node: Node, index: number | Code, value: Code): Code[] =>
    emitValue(scope, node, value, locals, exits, about(index, node, value))
  const checks = types.members.flatMap((node, i) => check(node, i, fixed[i]!))
  if (!types.rest) return checks
  const [i, item] = [locals.name('i'), locals.name('item')]
  const body = block([js`const ${item} = ${all}[${i}];`, ...check(types.rest, i, item)])
  return [...checks, js`for (let ${i} = ${fixed.length}; ${i} < ${all}.length; ${i}++) ${body}`]
}
