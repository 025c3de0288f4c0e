import { checkFor } from '../interpreter/cache.ts'
import { fail } from '../issues/issue.ts'
import { labelOf } from '../values/operands.ts'
import type { TFunction } from '../types/api.ts'
import { hooks } from './hooks.ts'

/** Returns the value if it passes the assertion, and throws a `CheckError` if not. */
export const t = function t(
  value: unknown,
  assertion: unknown,
  name?: unknown,
  ...placeholders: unknown[]
): unknown {
  const generated = hooks.jit?.t.find(assertion, ...placeholders)
  if (generated !== undefined) return generated(value, labelOf(name), t)
  const check = checkFor(assertion, ...placeholders)
  const label = labelOf(name)
  const faults = check(value, 1)
  return faults ? fail(t, label, ...faults[0]!) : value
} as TFunction
