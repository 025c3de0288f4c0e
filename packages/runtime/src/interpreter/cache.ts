import { MAX_LENGTH, parseAssertion } from '../language/parse.ts'
import { allCheck, build } from './build.ts'
import type { Check } from './check.ts'

/**
 * Expressions may be built from data, so the cache starts afresh once it has taken this many
 * characters. A check's memory grows with its text, plus `OVERHEAD` characters' worth for each.
 */
const CAPACITY = 2 ** 18
const OVERHEAD = 20

const cache = /* @__PURE__ */ new Map<unknown, [Check, unknown[]]>()
let load = 0

/** A RegExp literal is a new object at each call, and an array may have changed since the last. */
function keyOf(part: unknown): unknown {
  return part instanceof RegExp ? `${part}` : Array.isArray(part) ? NaN : part
}

/** A slice of a string keeps the whole alive. As a property's name, it is a text of its own. */
function detach(part: unknown): unknown {
  const isText = typeof part === 'string' && part.length <= MAX_LENGTH
  return isText ? Object.keys({ [part]: 0 })[0] : part
}

/** The check for an assertion. Callers spread their placeholders, so that a hit allocates nothing. */
export function checkFor(assertion: unknown, ...placeholders: unknown[]): Check {
  const entry = cache.get(assertion)
  return entry && !entry[1].length ? entry[0] : lookUp(assertion, placeholders)
}

function lookUp(assertion: unknown, placeholders: unknown[]): Check {
  if (Array.isArray(assertion)) {
    return allCheck([...assertion].map((one) => checkFor(one, ...placeholders)))
  }
  const entry = cache.get(keyOf(assertion))
  if (entry?.[1].every((kept, i) => kept === keyOf(placeholders[i]))) return entry[0]
  // A predicate is often a new closure at each call, and needs no parsing.
  if (typeof assertion === 'function') return build(parseAssertion(assertion))

  const parts = [assertion, ...placeholders].map(detach)
  const check = build(parseAssertion(parts[0], parts.slice(1)))
  const [key, ...keys] = parts.map(keyOf)
  for (const part of [key, ...keys]) load += OVERHEAD + (typeof part === 'string' ? part.length : 0)
  if (load > CAPACITY) {
    cache.clear()
    load = 0
  }
  cache.set(key, [check, keys])
  return check
}
