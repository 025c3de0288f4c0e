import type { Check } from '../checks/check.ts'
import type { Verdict } from '../checks/leaf.ts'
import { faultsIn } from '../checks/too-deep.ts'
import { fail } from '../issues/issue.ts'
import { MAX_ISSUES, resultOf } from '../issues/result.ts'
import type { Node } from '../language/tree.ts'
import type { Result, Schema } from '../types/api.ts'
import type { Inside } from '../values/given.ts'
import { labelOf } from '../values/operands.ts'

/**
 * A schema from its checks, interpreted or compiled. No method uses `this`. The `check` and the
 * `test` are what other schemas call, so a value that is too deep ends them with a throw.
 */
export function schemaOf(
  is: Verdict,
  check: Check,
  assertion: unknown,
  placeholders: unknown[],
  target?: () => Node,
  test = is,
): Schema {
  function assert(value: unknown, name?: unknown): unknown {
    // As a callback of `map` or `forEach`, it is given an index.
    const label = labelOf(typeof name === 'number' ? undefined : name)
    const faults = faultsIn(check, value, 1)
    return faults ? fail(assert, label, ...faults[0]!) : value
  }

  const validate = (value: unknown): Result<unknown> =>
    resultOf(value, faultsIn(check, value, MAX_ISSUES))

  const unit = target && ({ form: 'reference', target, isSchema: true, test, check } as const)
  return {
    is,
    assert,
    validate,
    '~standard': {
      version: 1,
      vendor: 'tersetype',
      validate(value: unknown) {
        const result = validate(value)
        return result.ok ? { value } : { issues: result.issues }
      },
    },
    '~tersetype': { source: [assertion, placeholders], unit, check } satisfies Inside,
  } as unknown as Schema
}

/** What `schemaOf` takes, but for the source. */
export type Guards = [is: Verdict, check: Check, target: () => Node, test?: Verdict]

/** The result of `types`. The source of each schema has the others among its names. */
export function groupOf(
  definitions: Record<string, unknown>,
  names: object | undefined,
  guards: [name: string, ...Guards][],
): Record<string, Schema> {
  const all = Object.assign(Object.create(null) as object, names)
  const schemas = Object.fromEntries(
    guards.map(([name, is, check, ...rest]) => [
      name,
      schemaOf(is, check, definitions[name], [all], ...rest),
    ]),
  )
  Object.assign(all, schemas)
  return schemas
}
