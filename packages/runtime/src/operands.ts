// What users pass besides expressions. Compiled guards make the same calls as the interpreter.
import { kindOf } from './kind-of.ts'
import { mistake } from './mistakes.ts'
import { cut, escape } from './text.ts'
import type { Class } from './tree.ts'

/** The label for a `name` argument. */
export function labelOf(name: unknown = 'value'): string {
  if (name && typeof name === 'string') return name
  throw mistake('invalid-name', ': expected a non-empty string.')
}

/** The verdict in a predicate's result. */
export function holds(result: unknown): boolean {
  if (typeof result === 'object' && (result as PromiseLike<unknown> | null)?.then) {
    throw mistake('async-predicate', ': a promise would always pass.')
  }
  return !!result
}

/** What messages call the placeholder of `instanceof $`. */
export function titleOf(owner: unknown): string {
  if (typeof owner !== 'function') {
    throw mistake('invalid-class', ` for "instanceof $", got ${kindOf(owner)}.`)
  }
  const { name } = owner as Class
  return escape(cut((typeof name === 'string' && name) || 'anonymous'))
}
