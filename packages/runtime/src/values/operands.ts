// What users pass besides expressions. Compiled guards make the same calls as the interpreter.
import { kindOf } from './kind-of.ts'
import { mistake } from '../language/mistakes.ts'
import { cut, escape } from '../issues/text.ts'
import type { Class } from '../language/tree.ts'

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

/** The placeholder of `instanceof $`. */
export function classOf(owner: unknown): Class {
  // An arrow function has no instances. A bound class has no prototype either, but stands for one.
  if (typeof owner === 'function' && (owner.prototype || /^bound /.test(owner.name))) {
    return owner as Class
  }
  throw mistake('invalid-class', ` for "instanceof $", got ${kindOf(owner)}.`)
}

/** What messages call a function or a class. */
export function nameOf({ name }: { name: unknown }, hint?: string): string {
  return escape(cut((typeof name === 'string' && name) || hint || 'anonymous', 100))
}
