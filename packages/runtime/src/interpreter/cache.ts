import type { Check } from '../checks/check.ts'
import { allCheck } from '../checks/compose.ts'
import { parseExpression } from '../language/parse-text.ts'
import { detach, TextCache } from '../language/text-cache.ts'
import { resolveAssertion } from '../resolve/assertion.ts'
import { isPlainObject } from '../values/given.ts'
import { isUnchanged, snapshotOf } from '../values/snapshot.ts'
import { buildWhole } from './build.ts'

/** A check, and what it was made with. */
interface Entry {
  check: Check
  /** Each word of the text, if the call had names. */
  words: string[] | undefined
  /** Of the value that was given for each word, and then of each placeholder that was taken. */
  snapshots: unknown[]
}

const NOT_GIVEN = /* @__PURE__ */ Symbol()

const cache = /* @__PURE__ */ new TextCache<Entry>()

function valueAt(i: number, words: Entry['words'], args: unknown[]): unknown {
  if (!words) return args[i]
  const word = words[i]
  if (word === undefined) return args[i - words.length + 1]
  const names = args[0] as Record<string, unknown>
  return Object.hasOwn(names, word) ? names[word] : NOT_GIVEN
}

function fits({ words, snapshots }: Entry, args: unknown[]): boolean {
  if (isPlainObject(args[0]) !== !!words) return false
  return snapshots.every((snapshot, i) => isUnchanged(snapshot, valueAt(i, words, args)))
}

/** The check for an assertion. Callers spread the rest, so that a hit allocates nothing. */
export function checkFor(assertion: unknown, ...args: unknown[]): Check {
  const entry = cache.get(assertion)
  const isBare = entry && args.length === 0 && entry.snapshots.length === 0
  return isBare ? entry.check : lookUp(assertion, args)
}

function lookUp(assertion: unknown, args: unknown[]): Check {
  if (Array.isArray(assertion)) return allCheck([...assertion].map((one) => checkFor(one, ...args)))
  // A predicate is often a new closure at each call, and needs no parsing.
  if (typeof assertion === 'function') return buildWhole(resolveAssertion(assertion))
  // So is a RegExp literal. Its text is an expression that means the same.
  const key = assertion instanceof RegExp ? `${assertion}` : assertion
  const entry = cache.get(key)
  if (entry && fits(entry, args)) return entry.check

  const check = buildWhole(resolveAssertion(assertion, args.map(detach)))
  const parsed = typeof assertion === 'string' ? parseExpression(assertion) : undefined
  const words = isPlainObject(args[0]) ? [...(parsed?.words ?? [])] : undefined
  const length = (words?.length ?? 0) + (parsed?.placeholders ?? 0)
  const snapshots = Array.from({ length }, (_, i) => snapshotOf(detach(valueAt(i, words, args))))
  return cache.add(key, () => ({ check, words, snapshots }), snapshots).check
}
