// Names and placeholders are read when a call is made, so a check may be reused only while they
// are what they were. A RegExp literal is a new object at each call, and a list may have changed.
import { isPlainObject } from './given.ts'

/** A list is kept as a copy, behind a flag for whether it was an array. */
export function snapshotOf(value: unknown): unknown {
  if (Array.isArray(value)) return [true, ...value.map(flat)]
  return isPlainObject(value) ? [false, ...Object.entries(value).flat()] : value
}

/** An array in an array is never taken for the same. */
function flat(item: unknown): unknown {
  return Array.isArray(item) ? {} : item
}

function hasEntries(snapshot: unknown[], value: Record<string, unknown>): boolean {
  let i = 1
  for (const key in value) if (snapshot[i++] !== key || snapshot[i++] !== value[key]) return false
  return i === snapshot.length
}

function hasItems(snapshot: unknown[], value: unknown[]): boolean {
  let i = 0
  while (i < value.length && snapshot[i + 1] === value[i]) i++
  return i === value.length && i + 1 === snapshot.length
}

export function isUnchanged(snapshot: unknown, value: unknown): boolean {
  if (snapshot === value) return true
  if (snapshot instanceof RegExp) return value instanceof RegExp && `${snapshot}` === `${value}`
  if (!Array.isArray(snapshot)) return false
  if (snapshot[0]) return Array.isArray(value) && hasItems(snapshot, value)
  return isPlainObject(value) && hasEntries(snapshot, value)
}
