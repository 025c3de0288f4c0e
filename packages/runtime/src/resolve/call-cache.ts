import { parseExpression } from '../language/parse-text.ts'
import { canBeKey, detach, emptyTable, TextCache } from '../language/text-cache.ts'
import { isPlainObject } from '../values/given.ts'
import { isUnchanged, snapshotOf } from '../values/snapshot.ts'

/** What was made for a call, and what it was made with. */
export interface CallEntry<Made> {
  made: Made
  /** Each word of the text, if the call had names. */
  words: string[] | undefined
  /** Of the value that was given for each word, and then of each placeholder that was taken. */
  snapshots: unknown[]
}

export const NOT_GIVEN = /* @__PURE__ */ Symbol()

/** One text, such as `a<Item>`, may stand in several places with other values. So many are kept. */
const MAX_VARIANTS = 8

function valueAt(i: number, words: string[] | undefined, args: unknown[]): unknown {
  if (!words) return args[i]
  const word = words[i]
  if (word === undefined) return args[i - words.length + 1]
  const names = args[0] as Record<string, unknown>
  return Object.hasOwn(names, word) ? names[word] : NOT_GIVEN
}

function fits({ words, snapshots }: CallEntry<unknown>, args: unknown[]): boolean {
  let i = 0
  while (i < snapshots.length && isUnchanged(snapshots[i], valueAt(i, words, args))) i++
  return i === snapshots.length
}

/** Keeps what `make` gives for an assertion, for as long as its calls give it the same values. */
export class CallCache<Made> {
  /** The latest first. */
  readonly #entries = new TextCache<CallEntry<Made>[]>(() => (this.#bare = emptyTable()))
  /** What was made for a text alone. It is emptied with the entries. */
  #bare = emptyTable<Made>()
  readonly #make: (assertion: unknown, args: unknown[]) => Made

  constructor(make: (assertion: unknown, args: unknown[]) => Made) {
    this.#make = make
  }

  /** For a call with no names or placeholders, if it is there. */
  bare(assertion: unknown): Made | undefined {
    return canBeKey(assertion) ? this.#bare[assertion] : undefined
  }

  lookUp(assertion: unknown, args: unknown[]): Made {
    return this.entryFor(assertion, args)?.made ?? this.#make(assertion, args)
  }

  /** None for a predicate, which is often a new closure at each call, or an array, which may change. */
  entryFor(assertion: unknown, args: unknown[]): CallEntry<Made> | undefined {
    if (typeof assertion === 'function' || Array.isArray(assertion)) return undefined
    // A RegExp literal is new at each call too. Its text is an expression that means the same.
    const key = assertion instanceof RegExp ? `${assertion}` : assertion
    const hasNames = isPlainObject(args[0])
    const known = this.#entries.get(key) ?? []
    for (const entry of known) if (hasNames === !!entry.words && fits(entry, args)) return entry

    const made = this.#make(assertion, args.map(detach))
    const parsed = typeof assertion === 'string' ? parseExpression(assertion) : undefined
    const words = hasNames ? [...(parsed?.words ?? [])] : undefined
    const length = (words?.length ?? 0) + (parsed?.placeholders ?? 0)
    const snapshots = Array.from({ length }, (_, i) => snapshotOf(detach(valueAt(i, words, args))))
    const entries = [{ made, words, snapshots }, ...known].slice(0, MAX_VARIANTS)
    this.#entries.add(key, () => entries, snapshots)
    if (parsed && length === 0) this.#bare[parsed.text] = made
    return entries[0]
  }
}
