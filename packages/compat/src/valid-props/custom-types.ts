import type { Predicate } from './schema.ts'
import { asString, isObject, REJECTED, type Coercion } from './standard-types.ts'

export function fromPattern(pattern: RegExp): Coercion {
  return (value) => {
    const text = asString(value)
    // A copy has a lastIndex of its own, so a `g` or `y` flag carries nothing between calls.
    return text !== REJECTED && new RegExp(pattern).test(text) ? text : REJECTED
  }
}

export function fromPredicate(predicate: Predicate): Coercion {
  return (value) => {
    let verdict: unknown
    try {
      verdict = predicate(value)
    } catch {
      return REJECTED
    }
    if (!isObject(verdict) || !Object.hasOwn(verdict, 'valid')) return verdict ? value : REJECTED
    if (!verdict.valid) return REJECTED
    return verdict.newValue === undefined ? value : verdict.newValue
  }
}
