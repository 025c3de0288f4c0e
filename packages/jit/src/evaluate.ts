import type { Code } from '../../compiler/src/code.ts'
import { isOverflow } from '../../runtime/src/tooling.ts'

/** The host allows no code to be made from text. */
export class Forbidden extends Error {}

/** The only place where text becomes code. It takes nothing but what the compiler's template wrote. */
export function functionOf(parameters: Code[], body: Code): (...args: unknown[]) => unknown {
  try {
    // eslint-disable-next-line no-new-func -- To do this is why a program imports tersetype/jit.
    return new Function(...parameters.map(({ text }) => text), body.text) as () => unknown
  } catch (cause) {
    // Hosts differ in what they throw. These two are about this code: it passes a limit of the engine.
    if (cause instanceof SyntaxError || isOverflow(cause)) throw cause
    throw new Forbidden('Code generation is forbidden', { cause })
  }
}
