import { parseExpression } from '../language/parse-text.ts'
import { detach, TextCache } from '../language/text-cache.ts'
import { isPlainObject } from '../values/given.ts'
import { isUnchanged, snapshotOf } from '../values/snapshot.ts'

/** What was made for a call, and what it was made with. */
interface Entry<Made> {
  made: Made
  /** Each word of the text, if the call had names. */
  words: string[] | undefined
  /** Of the value that was given for each word, and then of each placeholder that was taken. */
  snapshots: unknown[]
}

const NOT_GIVEN = /* @__PURE__ */ Symbol()

function valueAt(i: number, words: string[] | undefined, args: unknown[]): unknown {
  if (!words) return args[i]
  const word = words[i]
  if (word === undefined) return args[i - words.length + 1]
  const names = args[0] as Record<string, unknown>
  return Object.hasOwn(names, word) ? names[word] : NOT_GIVEN
}

function fits({ words, snapshots }: Entry<unknown>, args: unknown[]): boolean {
  if (isPlainObject(args[0]) !== !!words) return false
  return snapshots.every((snapshot, i) => isUnchanged(snapshot, valueAt(i, words, args)))
}

/** Keeps what `make` gives for an assertion, for as long as its calls give it the same values. */
export class CallCache<Made> {
  readonly #entries = new TextCache<Entry<Made>>()
  readonly #make: (assertion: unknown, args: unknown[]) => Made

  constructor(make: (assertion: unknown, args: unknown[]) => Made) {
    this.#make = make
  }

  /** For a call with no names or placeholders, if it is there. */
  bare(assertion: unknown): Made | undefined {
    const entry = this.#entries.get(assertion)
    return entry?.snapshots.length === 0 ? entry.made : undefined
  }

  lookUp(assertion: unknown, args: unknown[]): Made {
    // A predicate is often a new closure at each call, and an array may have changed.
    if (typeof assertion === 'function' || Array.isArray(assertion))
      return this.#make(assertion, args)
    // A RegExp literal is new at each call too. Its text is an expression that means the same.
    const key = assertion instanceof RegExp ? `${assertion}` : assertion
    const entry = this.#entries.get(key)
    if (entry && fits(entry, args)) return entry.made

    const made = this.#make(assertion, args.map(detach))
    const parsed = typeof assertion === 'string' ? parseExpression(assertion) : undefined
    const words = isPlainObject(args[0]) ? [...(parsed?.words ?? [])] : undefined
    const length = (words?.length ?? 0) + (parsed?.placeholders ?? 0)
    const snapshots = Array.from({ length }, (_, i) => snapshotOf(detach(valueAt(i, words, args))))
    return this.#entries.add(key, () => ({ made, words, snapshots }), snapshots).made
  }
}
