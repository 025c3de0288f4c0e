import { put } from '../put.ts'
import { isRepeated, repeated } from './repeated.ts'

interface Entries {
  forEach(visit: (value: unknown, key: string) => void): void
}

/** By what URLSearchParams and FormData share, since not every polyfill has their tag. */
export function isEntries(value: unknown): value is Entries {
  return (
    typeof value === 'object' &&
    value !== null &&
    Symbol.iterator in value &&
    'getAll' in value &&
    'append' in value &&
    'forEach' in value
  )
}

/** What a field holds once its key has come up again, or for the first time. */
export function withEntry(earlier: unknown, entry: unknown): unknown {
  if (earlier === undefined) return entry
  if (!isRepeated(earlier)) return repeated(earlier, entry)
  earlier.push(entry)
  return earlier
}

export function readEntries(value: unknown): unknown {
  if (!isEntries(value)) return value
  const fields: Record<string, unknown> = {}
  value.forEach((entry, key) => {
    put(fields, key, withEntry(Object.hasOwn(fields, key) ? fields[key] : undefined, entry))
  })
  return fields
}

export function readList(value: unknown): unknown {
  if (typeof value === 'string') return value.trim() ? [value] : undefined
  // The copy has no mark: where a list is wanted, the repetition is not what is wrong with it.
  if (isRepeated(value)) return value.slice()
  return value === undefined || value === null || Array.isArray(value) ? value : [value]
}
