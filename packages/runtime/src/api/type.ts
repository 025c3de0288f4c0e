import { build } from '../interpreter/build.ts'
import { faultsOf } from '../interpreter/check.ts'
import { parseAssertion } from '../language/parse.ts'
import { schemaOf } from './schema.ts'
import type { Schema, TypeFunction } from '../types/api.ts'

/** A reusable check that is also a Standard Schema. A mistake in it throws at once. */
export const type = function type(assertion: unknown, ...placeholders: unknown[]): Schema {
  const check = build(parseAssertion(assertion, placeholders))
  return schemaOf((value) => !faultsOf(check, value, 0), check, assertion, placeholders)
} as TypeFunction
