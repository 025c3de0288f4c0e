// Builds guards with a choice of passes, and records all that they do with a value.
import { compileFunction } from 'node:vm'
import * as internal from '../../../runtime/src/internal.ts'
import { resolveAssertion } from '../../../runtime/src/resolve/assertion.ts'
import { join, js } from '../../src/code.ts'
import { assertGuard, faultsGuard, isGuard } from '../../src/emit/guards.ts'
import { Scope } from '../../src/emit/scope.ts'
import { plainNames } from '../../src/explain.ts'
import type { Pass } from '../../src/passes/rewrite.ts'

export interface Checks {
  is(value: unknown): unknown
  assert(value: unknown): unknown
  validate(value: unknown): unknown
}

export function codeFor(expression: string, passes: Pass[]): string {
  const scope = new Scope(plainNames(), passes)
  const node = resolveAssertion(expression)
  const checks = js`return {
    is: ${isGuard(scope, node, [])},
    assert: (value) => ${assertGuard(scope, node, [js`label`])}(value, "value"),
    validate: (value) => resultOf(value, ${faultsGuard(scope, node)}(value, 100)),
  };`
  return join([...scope.declarations, checks], '\n').text
}

export function load(code: string): Checks {
  return compileFunction(code, Object.keys(internal))(...Object.values(internal))
}

/** Notes each member that is read from plain objects and arrays, at any depth. */
function watched(value: unknown, path: string, reads: string[]): unknown {
  if (!Array.isArray(value) && internal.kindOf(value) !== 'object') return value
  // A proxy cannot give anything but the real value of a frozen property.
  if (!Object.isExtensible(value)) return value
  return new Proxy(value as object, {
    get(target, key): unknown {
      const member = Reflect.get(target, key)
      if (typeof key === 'symbol' || (key === 'length' && Array.isArray(target))) return member
      reads.push(`${path}.${key}`)
      const isFixed = Object.getOwnPropertyDescriptor(target, key)?.configurable === false
      return isFixed ? member : watched(member, `${path}.${key}`, reads)
    },
  })
}

/** The verdict, the error and the issues, with the reads that each took, as JSON. */
export function outcomeOf(checks: Checks, value: unknown): string {
  const outcomes = (['is', 'assert', 'validate'] as const).map((form) => {
    const reads: string[] = []
    const given = watched(value, '', reads)
    try {
      const result = checks[form](given)
      if (form === 'assert') return [Object.is(result, given), reads]
      return [form === 'is' ? result : (result as { issues?: unknown }).issues, reads]
    } catch (error) {
      // The `issues` of a schema's `assert` would check the value again.
      const { path, expected, actual, code } = error as Record<string, unknown>
      return [String(error), { path, expected, actual, code }, reads]
    }
  })
  return JSON.stringify(outcomes)
}
