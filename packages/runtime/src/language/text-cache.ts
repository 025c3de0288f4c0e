import { MAX_LENGTH } from './scanner.ts'

/** An entry's memory grows with its text, plus `OVERHEAD` characters' worth for each. */
const CAPACITY = 2 ** 18
const OVERHEAD = 20

/** An engine copies a text to use it as a property's name, so one past the limit is not used so. */
export function canBeKey(part: unknown): part is string {
  return typeof part === 'string' && part.length <= MAX_LENGTH
}

/**
 * A slice of a string keeps the whole alive. As a property's name, it is a text of its own, and one
 * that an engine compares by its address.
 */
export function detach<T>(part: T): T {
  return canBeKey(part) ? (Object.keys({ [part]: 0 })[0] as T) : part
}

/** An engine finds a property sooner than a key of a Map. `Object.create(null)` would be slow too. */
export function emptyTable<Value>(): Record<string, Value | undefined> {
  return Object.setPrototypeOf({}, null) as Record<string, Value>
}

/** Expressions may be built from data, so this starts afresh once it has taken enough text. */
export class TextCache<Entry> extends Map<unknown, Entry> {
  #load = 0
  readonly #onClear: (() => void) | undefined

  constructor(onClear?: () => void) {
    super()
    this.#onClear = onClear
  }

  /** `others` are what else the entry keeps alive. */
  add<Key>(key: Key, make: (ownKey: Key) => Entry, others: unknown[] = []): Entry {
    const ownKey = detach(key)
    const entry = make(ownKey)
    const size = [key, ...others.flat()].reduce<number>(
      (sum, part) => sum + OVERHEAD + (typeof part === 'string' ? part.length : 0),
      0,
    )
    if (this.#load + size > CAPACITY) {
      this.clear()
      this.#load = 0
      this.#onClear?.()
    }
    this.#load += size
    this.set(ownKey, entry)
    return entry
  }
}
