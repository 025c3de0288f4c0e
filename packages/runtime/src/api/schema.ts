import { fail, type Fault } from '../issues/issue.ts'
import { labelOf } from '../values/operands.ts'
import { resultOf, MAX_ISSUES } from '../issues/result.ts'
import type { Source } from './schema-source.ts'
import type { Result, Schema } from '../types/api.ts'

/** A schema from its two checks, interpreted or compiled. No method uses `this`. */
export function schemaOf(
  is: (value: unknown) => boolean,
  findFaults: (value: unknown, room: number) => Fault[] | undefined,
  ...source: Source
): Schema {
  function assert(value: unknown, name?: unknown): unknown {
    // As a callback of `map` or `forEach`, it is given an index.
    const label = labelOf(typeof name === 'number' ? undefined : name)
    const faults = findFaults(value, 1)
    return faults ? fail(assert, label, ...faults[0]!) : value
  }

  const validate = (value: unknown): Result<unknown> =>
    resultOf(value, findFaults(value, MAX_ISSUES))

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
    '~tersetype': { source },
  } as unknown as Schema
}
