import type { Result, Schema } from './schema.ts'

export interface Parser<Output = unknown> extends Pick<Schema<Output>, '~standard'> {
  readonly parse: (value: unknown, name?: string | number) => Output
  readonly validate: (value: unknown) => Result<Output>
}
export type ParserFunction = (assertion: unknown, ...args: unknown[]) => Parser
export type ParseFunction = (value: unknown, assertion: unknown, ...args: unknown[]) => unknown
export type ParsersFunction = <D>(definitions: D, names?: object) => { [K in keyof D]: Parser }
