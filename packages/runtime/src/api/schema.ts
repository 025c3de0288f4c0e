import type { Check } from '../checks/check.ts'
import type { Verdict } from '../checks/leaf.ts'
import { faultsIn } from '../checks/too-deep.ts'
import { MAX_ISSUES, resultOf } from '../issues/result.ts'
import type { Node, SchemaSource } from '../language/tree.ts'
import type { Result, Schema } from '../types/api.ts'
import type { Inside } from '../values/given.ts'
import { labelOf } from '../values/operands.ts'
import { failAssert } from './fail-assert.ts'

/** What makes a Standard Schema of a schema or a parser. */
export function standardOf(validate: (value: unknown) => Result<unknown>): object {
  return {
    version: 1,
    vendor: 'tersetype',
    validate(value: unknown): object {
      const result = validate(value)
      return result.ok ? { value: result.value } : { issues: result.issues }
    },
  }
}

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
    return faults ? failAssert(assert, label, faults[0]!, check, value) : value
  }

  const validate = (value: unknown): Result<unknown> =>
    resultOf(value, faultsIn(check, value, MAX_ISSUES))

  const unit = target && ({ form: 'reference', target, isSchema: true, test, check } as const)
  return {
    is,
    assert,
    validate,
    '~standard': standardOf(validate),
    '~tersetype': { source: [assertion, placeholders], unit, check } satisfies Inside,
  } as unknown as Schema
}

/** What `schemaOf` takes, but for the source. */
export type Guards = [is: Verdict, check: Check, target: () => Node, test?: Verdict]

export function schemaFrom([is, check, ...rest]: Guards, ...source: SchemaSource): Schema {
  return schemaOf(is, check, ...source, ...rest)
}

/** The result of `types` or `parsers`. The source of each member has the others among its names. */
export function groupOf<Parts, Member>(
  make: (parts: Parts, ...source: SchemaSource) => Member,
  definitions: Record<string, unknown>,
  names: object | undefined,
  members: [name: string, parts: Parts][],
): Record<string, Member> {
  const all = Object.assign(Object.create(null) as object, names)
  const group = Object.fromEntries(
    members.map(([name, parts]) => [name, make(parts, definitions[name], [all])]),
  )
  Object.assign(all, group)
  return group
}
