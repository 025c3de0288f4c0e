import { checkFor } from '../interpreter/cache.ts'
import type { IsFunction } from '../types/api.ts'
import { hooks } from './hooks.ts'

/** Whether the value passes the assertion. */
export const is = function is(
  value: unknown,
  assertion: unknown,
  ...placeholders: unknown[]
): boolean {
  const generated = hooks.jit?.is.find(assertion, ...placeholders)
  if (generated !== undefined) return generated(value)
  return !checkFor(assertion, ...placeholders)(value, 0)
} as IsFunction
