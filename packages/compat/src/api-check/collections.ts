// The general-purpose members of the public `utils`.

export function typeOf(value: unknown): string {
  return Array.isArray(value) ? 'array' : typeof value
}

export function undef(value: unknown): value is undefined {
  return value === undefined
}

export function noop(): void {}

export function arrayify<T>(value: T | readonly T[] | null | undefined): T[] {
  if (!value) return []
  return (Array.isArray(value) ? value : [value]) as T[]
}

/** A shallow copy of an array or object; anything else is returned as it is. */
export function copy<T>(value: T): T {
  if (Array.isArray(value)) return [...value] as T
  return typeof value === 'object' ? { ...value } : value
}

/** Visits members until `visit` returns false, and tells whether it got to the end. */
export function each<T, Key extends string | number = string | number>(
  collection: readonly T[] | Record<string, T> | null | undefined,
  visit: (member: T, key: Key, collection: unknown) => unknown,
  thisArg?: unknown,
): boolean {
  const entries = Array.isArray(collection)
    ? [...collection.entries()]
    : Object.entries(collection ?? {})
  return entries.every(([key, member]) => {
    return visit.call(thisArg, member as T, key as Key, collection) !== false
  })
}

/** Own properties only, and safe on what has no `hasOwnProperty`. */
export function has(holder: unknown, key: unknown): boolean {
  return Boolean(holder) && Object.hasOwn(holder as object, key as PropertyKey)
}
