import { decoratorOf, type Decorator } from '../functions/decorator.ts'
import { construct } from '../functions/wrap.ts'
import { argumentsCheck } from '../interpreter/arguments.ts'
import { fail } from '../issues/issue.ts'
import { joinLists } from '../language/signature.ts'
import { resolveParameter } from '../resolve/parameters.ts'
import type { ParamsFunction } from '../types/api.ts'

/** A decorator that checks arguments, with one assertion per parameter. */
export const params = function params(...assertions: unknown[]): Decorator {
  const check = argumentsCheck(
    joinLists(assertions.map((one, i) => resolveParameter(one, i === assertions.length - 1))),
  )
  return decoratorOf(
    (fn) =>
      function checked(this: unknown, ...args: unknown[]): unknown {
        const bad = check(args)
        if (bad) fail(checked, `argument${bad.index}`, ...bad.fault)
        return new.target ? construct(fn, args, new.target, checked) : Reflect.apply(fn, this, args)
      },
  )
} as unknown as ParamsFunction
