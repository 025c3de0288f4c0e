import { converterFor, resolveAssertion, sharedHooks } from '../../runtime/src/tooling.ts'
import type { Callable, Convert, Guards, Node } from '../../runtime/src/tooling.ts'
import { Calls } from './calls.ts'
import { Forbidden } from './evaluate.ts'
import * as generate from './guards.ts'
import { Heat, tiered, tieredWrapper, type Tuning } from './tiers.ts'

export interface Settings {
  /** How often a check runs before it gets code, when so many guards have been `generated`. */
  interpretedCalls(generated: number): number
  onFailure(error: unknown): void
}

function parserTree(assertion: unknown, args: unknown[]): Node {
  return resolveAssertion(assertion, args, { converter: converterFor() })
}

/** Hooks the generator into the runtime, unless another copy has come first. */
export function install({ interpretedCalls, onFailure }: Settings): void {
  const hooks = sharedHooks()
  if ('jit' in hooks) return

  let generated = 0
  const tuning: Tuning = {
    interpretedCalls: () => interpretedCalls(generated),
    attempt(make) {
      generated++
      try {
        return hooks.jit && make()
      } catch (error) {
        // A browser reports each refusal, so there is no second attempt.
        if (error instanceof Forbidden) hooks.jit = undefined
        onFailure(error)
        return undefined
      }
    },
  }
  const heat = (): Heat => new Heat(tuning)

  hooks.jit = {
    t: new Calls(heat, resolveAssertion, generate.assert),
    is: new Calls(heat, resolveAssertion, generate.is),
    check: new Calls(heat, resolveAssertion, generate.wholeCheck),
    parse: new Calls(heat, parserTree, generate.convert),
    schema: (tree, [is, check, target, test = is]): Guards => [
      tiered(heat(), is, () => generate.is(tree)),
      tiered(heat(), check, () => generate.check(tree)),
      target,
      tiered(heat(), test, () => generate.test(tree)),
    ],
    parser: (tree, convert): Convert => tiered(heat(), convert, () => generate.convert(tree)),
    params: (types, fn, interpret): Callable =>
      tieredWrapper(heat(), interpret, (outer) => generate.params(types, fn, outer)),
    signature: (types, fn, name, interpret): Callable =>
      tieredWrapper(heat(), interpret, (outer) => generate.signature(types, fn, name, outer)),
  }
}
