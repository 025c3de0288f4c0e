import type { Frame } from '../issues/errors.ts'
import { failCall, failCount, typed } from '../functions/typed.ts'
import { construct, type Callable } from '../functions/wrap.ts'
import { argumentsCheck } from '../interpreter/arguments.ts'
import { buildWhole } from '../interpreter/build.ts'
import { kindOf } from '../values/kind-of.ts'
import { requiredCount, resolvedType, typeInMessage } from '../language/signature.ts'
import { resolveSignature } from '../resolve/parameters.ts'
import type { Node } from '../language/tree.ts'
import type { FnTyperFunction } from '../types/api.ts'
import { hooks } from './hooks.ts'

type ResultCheck = (frame: Frame, name: string, value: unknown) => void

function resultCheck(node: Node): ResultCheck {
  const check = buildWhole(node)
  return (frame, name, value) => {
    const faults = check(value, 1)
    if (faults) failCall(frame, name, -1, typeInMessage(node), value, ...faults[0]!)
  }
}

/** `fn`, with its arguments and its result checked against a signature such as `'n, s? -> s'`. */
export const fnTyper = function fnTyper(
  text: unknown,
  fn: unknown,
  ...placeholders: unknown[]
): unknown {
  const signature = resolveSignature(text, placeholders)
  const required = requiredCount(signature)
  const checkArguments = argumentsCheck(signature)
  const checkResult = signature.result && resultCheck(signature.result)
  const resolved = signature.result && resolvedType(signature.result)
  const checkResolved = resolved && resultCheck(resolved)

  function wrap(fn: Callable, name: string, outer?: Callable): Callable {
    function settled(value: unknown): unknown {
      checkResolved!(settled, name, value)
      return value
    }
    return function checked(this: unknown, ...args: unknown[]): unknown {
      const frame = outer ?? checked
      if (args.length < required) failCount(frame, name, required, args.length)
      const bad = checkArguments(args)
      if (bad) {
        const type = typeInMessage(signature.members[bad.index] ?? signature.rest!)
        failCall(frame, name, bad.index, type, args[bad.index], ...bad.fault)
      }
      const result = new.target
        ? construct(fn, args, new.target, checked)
        : Reflect.apply(fn, this, args)
      checkResult?.(frame, name, result)
      return checkResolved && kindOf(result) === 'promise'
        ? (result as Promise<unknown>).then(settled)
        : result
    }
  }
  return typed(
    '',
    fn,
    (inner, name: string) =>
      hooks.jit?.signature(signature, inner, name, (outer) => wrap(inner, name, outer)) ??
      wrap(inner, name),
  )
} as unknown as FnTyperFunction
