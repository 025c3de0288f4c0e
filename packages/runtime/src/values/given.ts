// Tells apart what users give as names and placeholders.
import type { Check } from '../checks/check.ts'
import type { ReferenceNode, SchemaSource } from '../language/tree.ts'

/** What a schema or a rule keeps under `~tersetype`. Any copy of the package can read it. */
export interface Inside {
  source?: SchemaSource
  /** Version 0.1.0 compiled none. */
  unit?: ReferenceNode
  /** Where there is no unit. */
  check?: Check
}

export function insideOf(value: unknown): Inside | undefined {
  return (value as { '~tersetype'?: Inside } | undefined)?.['~tersetype']
}

/** Ours, another library's, or a rule. */
export function isSchema(value: unknown): boolean {
  return Object(value) === value && ('~standard' in (value as object) || !!insideOf(value)?.unit)
}

/** An object literal of any realm, an enum or a module's namespace, that is no schema. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null || isSchema(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return !prototype || !Object.getPrototypeOf(prototype)
}

/** A class or a built-in constructor, either of which makes a predicate that cannot work. */
export function isClass(value: unknown): boolean {
  if (typeof value !== 'function' || !value.prototype) return false
  const { name } = value
  const isGlobal = /^[A-Z]/.test(name) && Reflect.get(globalThis, name) === value
  return isGlobal || /^class\b|^function \w+\(\) {\s+\[native/.test(Function.toString.call(value))
}
