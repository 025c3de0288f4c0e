// The function of each form, as the compiler would write it for a tree.
import { js, type Code } from '../../compiler/src/code.ts'
import { throwFirst } from '../../compiler/src/emit/exits.ts'
import { assertGuard, convertGuard, faultsGuard, isGuard } from '../../compiler/src/emit/guards.ts'
import { wholeFaults, wholeVerdict } from '../../compiler/src/emit/guards.ts'
import type { Scope } from '../../compiler/src/emit/scope.ts'
import { paramsWrapper, signatureWrapper } from '../../compiler/src/emit/wrappers.ts'
import { mayRecurse } from '../../compiler/src/link/calls.ts'
import { hasCalls } from '../../compiler/src/link/open.ts'
import { fail, failCall, failCount } from '../../runtime/src/internal.ts'
import type { Assert, Callable, Check, Convert } from '../../runtime/src/tooling.ts'
import type { List, Node, Signature, Verdict } from '../../runtime/src/tooling.ts'
import { lifterFor, liftSignature } from './lift.ts'
import { Program } from './program.ts'

function generator<Guard>(emit: (scope: Scope, node: Node) => Code): (tree: Node) => Guard {
  return (tree) => {
    const program = new Program()
    return program.run(emit(program.scope, lifterFor(program)(tree)))
  }
}

/** These three are what other schemas call, so a value that is too deep ends them with a throw. */
export const test = generator<Verdict>(isGuard)
export const check = generator<Check>(faultsGuard)
export const convert = generator<Convert>(convertGuard)

export const is = generator<Verdict>((scope, node) => {
  const guard = isGuard(scope, node)
  if (!mayRecurse(node)) return guard
  const body = [wholeVerdict(scope, node, guard)]
  return scope.function('passes', () => ({ parameters: [js`value`], body }))
})

export const wholeCheck = generator<Check>((scope, node) => {
  const guard = faultsGuard(scope, node)
  if (!mayRecurse(node)) return guard
  const body = [js`return ${scope.helper('faultsIn')}(${guard}, value, room);`]
  return scope.function('whole', () => ({ parameters: [js`value`, js`room`], body }))
})

export const assert = generator<Assert>((scope, node) => {
  const [value, label, frame] = [js`value`, js`label`, js`frame`]
  if (!hasCalls(node)) return assertGuard(scope, node, [label, frame], frame)
  const body = [
    js`const faults = ${wholeFaults(scope, node, faultsGuard(scope, node), value, 1)};`,
    throwFirst(scope, { helper: 'fail', leading: [frame, label] }, js`faults`),
    js`return value;`,
  ]
  return scope.function('check', () => ({ parameters: [value, label, frame], body }))
})

type Thrower = (frame: Callable, ...rest: never[]) => never

/** A wrapper's errors start at its own caller, which is the `outer` one. They must start below it. */
function wrapperFrom(program: Program, wrap: Code, args: unknown[], outer: Callable): Callable {
  const below =
    (thrower: Thrower): Thrower =>
    (frame, ...rest) =>
      thrower(frame === wrapper ? outer : frame, ...rest)
  const helpers = { fail: below(fail), failCall: below(failCall), failCount: below(failCount) }
  // A wrapper holds the declarations of its frame itself.
  const wrapper: Callable = program.run<(...args: unknown[]) => Callable>(
    wrap,
    helpers,
    [],
  )(...args)
  return wrapper
}

export function params(types: List, fn: Callable, outer: Callable): Callable {
  const program = new Program()
  const wrap = paramsWrapper(program.scope, liftSignature(program, types), [], [])
  return wrapperFrom(program, wrap, [fn], outer)
}

export function signature(types: Signature, fn: Callable, name: string, outer: Callable): Callable {
  const program = new Program()
  const wrap = signatureWrapper(program.scope, liftSignature(program, types), [])
  return wrapperFrom(program, wrap, [fn, name], outer)
}
