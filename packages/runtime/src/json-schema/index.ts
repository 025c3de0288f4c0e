import { mistake } from '../language/mistakes.ts'
import { resolveAssertion } from '../resolve/assertion.ts'
import { insideOf } from '../values/given.ts'
import { kindOf } from '../values/kind-of.ts'
import { convertWhole } from './convert.ts'
import { documentOf } from './document.ts'
import { readOptions, type JsonSchemaOptions } from './options.ts'

export type { JsonSchemaOptions } from './options.ts'

export type JsonSchema = Record<string, unknown>

type Converter = (options: {
  readonly target: string
  readonly libraryOptions?: Record<string, unknown> | undefined
}) => JsonSchema

/** What Standard JSON Schema v1 adds to a Standard Schema. */
export interface HasJsonSchema {
  readonly '~standard': {
    readonly jsonSchema: { readonly input: Converter; readonly output: Converter }
  }
}

/** The JSON Schema of the values that pass a schema or an expression, or of a parser's side. */
export function toJsonSchema(
  schema: { readonly '~standard': object } | string,
  options?: JsonSchemaOptions,
): JsonSchema {
  const settings = readOptions(options)
  return documentOf(convertWhole(resolveAssertion(schema), settings), settings.target)
}

/** The same schema, as a Standard JSON Schema too. Whoever asks for that picks the target. */
export function withJsonSchema<S extends { readonly '~standard': object }>(
  schema: S,
  options?: Pick<JsonSchemaOptions, 'unrepresentable'>,
): S & HasJsonSchema {
  if (!insideOf(schema)?.source) {
    const detail = `: withJsonSchema takes a schema that type() or parser() made, got ${kindOf(schema)}.`
    throw mistake('invalid-assertion', detail)
  }
  const usual = readOptions(options, ['unrepresentable']).unrepresentable

  // Clients hand the same library options to every vendor, so those of others are no mistake.
  const converter =
    (io: JsonSchemaOptions['io']): Converter =>
    (asked) => {
      const unrepresentable = asked?.libraryOptions?.unrepresentable ?? usual
      const chosen = { target: asked?.target, io, unrepresentable }
      return toJsonSchema(schema, chosen as JsonSchemaOptions)
    }
  const jsonSchema = { input: converter('input'), output: converter('output') }
  return { ...schema, '~standard': { ...schema['~standard'], jsonSchema } }
}
