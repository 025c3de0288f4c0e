import { checkFor } from './interpreter/cache.ts'
import type { IsFunction } from './types/api.ts'

/** Whether the value passes the assertion. */
export const is = function is(
  value: unknown,
  assertion: unknown,
  ...placeholders: unknown[]
): boolean {
  return !checkFor(assertion, ...placeholders)(value, 0)
} as IsFunction
