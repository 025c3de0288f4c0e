import { APROBA_LABELS, type AprobaLetter } from './signature.ts'
import { kindOf } from '../values/kind-of.ts'

// The compiler's forms/aproba.ts writes these tests out as code. It must never accept more.

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || kindOf(value) === 'arguments'
}

export function accepts(letter: AprobaLetter, value: unknown): boolean {
  switch (letter) {
    case 'S':
      return typeof value === 'string'
    case 'N':
      return typeof value === 'number'
    case 'F':
      return typeof value === 'function'
    case 'B':
      return typeof value === 'boolean'
    case 'O':
      return (
        typeof value === 'object' && value !== null && !isList(value) && !(value instanceof Error)
      )
    case 'A':
      return isList(value)
    case 'E':
      return value instanceof Error
    case 'Z':
      return value === null || value === undefined
    case '*':
      return true
  }
}

/** What a message calls a value. A symbol and a bigint have no letter but `*`, so are "any". */
export function labelOf(value: unknown): string {
  const letters = Object.keys(APROBA_LABELS) as AprobaLetter[]
  return APROBA_LABELS[letters.findLast((letter) => accepts(letter, value)) ?? '*']
}
