import { checkFor } from '../interpreter/cache.ts'
import { MAX_ISSUES, resultOf } from '../issues/result.ts'
import type { Result, ValidateFunction } from '../types/api.ts'
import { hooks } from './hooks.ts'

/** The value, or its first 100 issues. */
export const validate = function validate(
  value: unknown,
  assertion: unknown,
  ...placeholders: unknown[]
): Result<unknown> {
  const generated = hooks.jit?.check.find(assertion, ...placeholders)
  if (generated !== undefined) return resultOf(value, generated(value, MAX_ISSUES))
  return resultOf(value, checkFor(assertion, ...placeholders)(value, MAX_ISSUES))
} as ValidateFunction
