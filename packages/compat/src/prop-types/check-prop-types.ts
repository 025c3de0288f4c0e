import type { AnyValue } from '../core/react/types.ts'
import { SECRET } from '../core/react/secret.ts'
import { isProduction, warn } from '../core/react/warn.ts'
import { isError } from '../core/tests.ts'
import { badResult, badSpec, UNNAMED } from './messages.ts'

export interface CheckPropTypes {
  (
    typeSpecs: AnyValue,
    values: AnyValue,
    location: string,
    componentName: string,
    getStack?: (() => unknown) | null,
  ): void
  resetWarningCache(): void
}

const logged = /* @__PURE__ */ new Set<string>()

export function resetWarningCache(): void {
  logged.clear()
}

function warnOfFailures(
  typeSpecs: Record<string, unknown> | null | undefined,
  values: unknown,
  location: string,
  componentName: string,
  getStack?: (() => unknown) | null,
): void {
  if (!typeSpecs || isProduction()) return
  for (const name of Object.keys(typeSpecs)) {
    let result: unknown
    // A validator that throws must not break a render that would otherwise work.
    try {
      const spec = typeSpecs[name]
      result =
        typeof spec === 'function'
          ? spec(values, name, componentName, location, null, SECRET)
          : new Error(badSpec(name, spec, location, componentName || UNNAMED))
    } catch (error) {
      result = error
    }
    if (!result) continue
    if (!isError(result)) {
      warn(badResult(name, result, location, componentName || UNNAMED))
    } else if (!logged.has(result.message)) {
      logged.add(result.message)
      warn(`Failed ${location} type: ${result.message}${getStack?.() ?? ''}`)
    }
  }
}

/** Logs each failure once, with `console.error`. Does nothing in production. */
export const checkPropTypes: CheckPropTypes = /* @__PURE__ */ Object.assign(warnOfFailures, {
  resetWarningCache,
})
