import { decoratorOf, type Decorator } from '../functions/decorator.ts'
import { construct, type Callable } from '../functions/wrap.ts'
import { argumentsCheck } from '../interpreter/arguments.ts'
import { fail } from '../issues/issue.ts'
import { joinLists } from '../language/signature.ts'
import { resolveParameter } from '../resolve/parameters.ts'
import type { ParamsFunction } from '../types/api.ts'
import { hooks } from './hooks.ts'

/** A decorator that checks arguments, with one assertion per parameter. */
export const params = function params(...assertions: unknown[]): Decorator {
  const types = joinLists(
    assertions.map((one, i) => resolveParameter(one, i === assertions.length - 1)),
  )
  const check = argumentsCheck(types)

  function wrap(fn: Callable, outer?: Callable): Callable {
    return function checked(this: unknown, ...args: unknown[]): unknown {
      const bad = check(args)
      if (bad) fail(outer ?? checked, `argument${bad.index}`, ...bad.fault)
      return new.target ? construct(fn, args, new.target, checked) : Reflect.apply(fn, this, args)
    }
  }
  return decoratorOf((fn) => hooks.jit?.params(types, fn, (outer) => wrap(fn, outer)) ?? wrap(fn))
} as unknown as ParamsFunction
