// Where `tersetype/jit` takes part. Without it, each use of a hook is one read that finds nothing.
import type { Check } from '../checks/check.ts'
import type { Verdict } from '../checks/leaf.ts'
import type { Callable } from '../functions/wrap.ts'
import type { Frame } from '../issues/errors.ts'
import type { List, Node, Signature } from '../language/tree.ts'
import type { Convert } from '../parsers/convert.ts'
import type { Guards } from './schema.ts'

/** Gives the value, or throws at the caller of `frame`. */
export type Assert = (value: unknown, label: string, frame: Frame) => unknown

/** The guards of one function that is given its assertion anew at each call. */
export interface Finder<Guard> {
  /** None until the call has been made often enough. */
  find(assertion: unknown, ...args: unknown[]): Guard | undefined
}

/** Makes the interpreted wrapper. It takes itself for the `outer` one, which the program calls. */
export type Interpret = (outer: Callable) => Callable

/** What is made once is handed over with its tree, and comes back as what will be generated. */
export interface Jit {
  t: Finder<Assert>
  is: Finder<Verdict>
  check: Finder<Check>
  parse: Finder<Convert>
  schema(tree: Node, interpreted: Guards): Guards
  parser(tree: Node, interpreted: Convert): Convert
  params(types: List, fn: Callable, interpret: Interpret): Callable
  signature(types: Signature, fn: Callable, name: string, interpret: Interpret): Callable
}

export interface Hooks {
  jit?: Jit | undefined
}

/** The ESM and CommonJS builds share their hooks. Another version may have another language. */
export function sharedHooks(): Hooks {
  return ((globalThis as Record<symbol, Hooks | undefined>)[Symbol.for('tersetype@0.1.0')] ??= {})
}

/** Only for the runtime: V8 takes it for a constant as long as no built module exports it. */
export const hooks: Hooks = /* @__PURE__ */ sharedHooks()
