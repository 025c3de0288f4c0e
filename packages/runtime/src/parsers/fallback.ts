// The values after `=` and `catch`.
import { raise, type Report, type Site } from '../language/mistakes.ts'
import { isPlainObject } from '../values/given.ts'
import { kindOf } from '../values/kind-of.ts'
import { misuseOf } from '../values/operands.ts'
import { put } from './put.ts'

/** An instance of any other class cannot be copied, and is shared. `copies` ends a cycle. */
function copyOf(value: unknown, copies?: Map<unknown, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (copies?.has(value)) return copies.get(value)
  const kind = kindOf(value)
  if (kind === 'date') return new Date(value as Date)
  const inner = (part: unknown): unknown => copyOf(part, (copies ??= new Map()).set(value, copy))
  let copy: unknown = value
  if (kind === 'array') {
    const list: unknown[] = (copy = [])
    for (const item of value as unknown[]) list.push(inner(item))
  } else if (kind === 'set') {
    const set = (copy = new Set())
    for (const item of value as Set<unknown>) set.add(inner(item))
  } else if (kind === 'map') {
    const map = (copy = new Map())
    for (const [key, item] of value as Map<unknown, unknown>) map.set(key, inner(item))
  } else if (isPlainObject(value)) {
    const object = (copy = {})
    for (const key of Object.keys(value)) put(object, key, inner(value[key]))
  }
  return copy
}

/** What one use gets: a function's result, or a copy that no other result shares. */
export function fresh(value: unknown): unknown {
  return typeof value === 'function' ? value() : copyOf(value)
}

/** A name after `=` or `catch`, as it is when the call is made. */
export function fallbackOf(
  value: unknown,
  name: string,
  site: Site,
  report: Report = raise,
): unknown {
  if (value === undefined) report(misuseOf(value, name, site, 'unusable-name', 'a value'))
  return copyOf(value)
}
