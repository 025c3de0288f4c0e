import { hooks } from '../api/hooks.ts'
import type { Check } from '../checks/check.ts'
import { allCheck } from '../checks/compose.ts'
import { resolveAssertion } from '../resolve/assertion.ts'
import { CallCache } from '../resolve/call-cache.ts'
import { buildWhole } from './build.ts'

const cache = /* @__PURE__ */ new CallCache((assertion, args) =>
  buildWhole(resolveAssertion(assertion, args)),
)

/** The check for an assertion. Callers spread the rest, so that a hit allocates nothing. */
export function checkFor(assertion: unknown, ...args: unknown[]): Check {
  return (args.length === 0 && cache.bare(assertion)) || lookUp(assertion, args)
}

function lookUp(assertion: unknown, args: unknown[]): Check {
  if (!Array.isArray(assertion)) return cache.lookUp(assertion, args)
  const each = (one: unknown): Check =>
    hooks.jit?.check.find(one, ...args) ?? checkFor(one, ...args)
  return allCheck([...assertion].map(each))
}
