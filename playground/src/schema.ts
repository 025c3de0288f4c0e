import { numberIn } from '../../packages/compiler/src/explain-given.ts'
import { parser, parsers, type, types } from '../../packages/runtime/src/index.ts'
import type { Parser, Schema } from '../../packages/runtime/src/index.ts'
import { toJsonSchema } from '../../packages/runtime/src/json-schema/index.ts'
import type { Document } from './declarations.ts'

type Maker = (what: unknown, names: object) => never

/** Throws an `ExpressionError` for what only `explain` can make sense of. */
export function schemaFor({ declarations, subject }: Document, isParser: boolean): Schema | Parser {
  const [one, group] = (isParser ? [parser, parsers] : [type, types]) as unknown as [Maker, Maker]
  const entries = declarations.map(({ name, text }) => [name, numberIn(text) ?? text] as const)
  const only = (kind: string): object =>
    Object.fromEntries(entries.filter(([, value]) => typeof value === kind))
  const numbers = only('number')
  return one(subject, { ...numbers, ...(group(only('string'), numbers) as object) })
}

/** That of a parser's input; or else why there is none. */
export function jsonSchemaText(schema: Schema | Parser): string {
  try {
    return JSON.stringify(toJsonSchema(schema, { io: 'input' }), null, 2)
  } catch (error) {
    return (error as Error).message
  }
}
