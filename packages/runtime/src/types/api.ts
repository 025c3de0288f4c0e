import type { Result, Schema } from './schema.ts'

export type { Issue, Result, Schema } from './schema.ts'

export type Assertion =
  string | RegExp | boolean | Schema | ((value: never) => unknown) | readonly Assertion[]

export type Infer<Source> = Source extends Schema<infer T> ? T : unknown

export type TFunction = <V>(
  value: V,
  assertion: Assertion,
  name?: string,
  ...placeholders: unknown[]
) => V

export type IsFunction = (value: unknown, assertion: Assertion, ...rest: unknown[]) => boolean

export type ValidateFunction = <V>(value: V, assertion: Assertion, ...rest: unknown[]) => Result<V>

export type TypeFunction = (assertion: Assertion, ...placeholders: unknown[]) => Schema

export type ParamsFunction = (
  ...assertions: Assertion[]
) => (target: unknown, context?: unknown, descriptor?: unknown) => void

export type FnTyperFunction = <F>(signature: string, fn: F, ...placeholders: unknown[]) => F
