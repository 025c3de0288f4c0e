// What users pass besides expressions. Compiled guards make the same calls as the interpreter.
import { cut, escape } from '../issues/text.ts'
import { mistake, raise, type Finding, type Report } from '../language/mistakes.ts'
import type { Class } from '../language/tree.ts'
import { kindOf } from './kind-of.ts'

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

/** What follows `instanceof`: a placeholder, or a name with its site. */
export function classOf(
  owner: unknown,
  name?: string,
  site?: Finding['site'],
  report: Report = raise,
): Class {
  // An arrow function has no instances. A bound class has no prototype either, but stands for one.
  if (typeof owner === 'function' && (owner.prototype || /^bound /.test(owner.name))) {
    return owner as Class
  }
  const code = 'invalid-class'
  if (!name) report({ code, detail: ` for "instanceof $", got ${kindOf(owner)}.` })
  else report(misuseOf(owner, name, site, code, 'a class'))
  return Object
}

/** The mistake of a name whose value is not what its place wants. */
export function misuseOf(
  subject: unknown,
  name: string | undefined,
  site: Finding['site'],
  code: Finding['code'],
  wanted: string,
): Finding {
  const detail = ` "${cut(name ?? '$')}"`
  if (subject !== undefined) return { code, detail, hint: ` Expected ${wanted}.`, site, subject }
  const hint = ' Its value is undefined: look for a cycle of imports.'
  return { code: 'undefined-name', detail, hint, site }
}

/** What messages call a function or a class. */
export function nameOf({ name }: { name: unknown }, hint?: string): string {
  return escape(cut((typeof name === 'string' && name) || hint || 'anonymous', 100))
}
