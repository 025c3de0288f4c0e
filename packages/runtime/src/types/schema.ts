import type { Issue } from '../issues/issue.ts'
import type { Guard } from './infer/results.ts'

export type { Issue }

/** Each side names the other's field, so that a result can be destructured. */
export type Result<T> =
  { ok: true; value: T; issues?: undefined } | { ok: false; issues: Issue[]; value?: undefined }

/** The part of Standard Schema v1 that a schema implements, so that it needs no dependency. */
export type StandardProps<T, Input = T> = {
  readonly version: 1
  readonly vendor: string
  readonly validate: (
    value: unknown,
  ) => { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] }
  readonly types?: { readonly input: Input; readonly output: T } | undefined
}

/** A reusable check, made by `type()`. Its methods work detached. */
export interface Schema<T = unknown> {
  readonly is: Guard<T>
  /** A number in place of the name is ignored, so that this can be a callback of `map`. */
  readonly assert: (value: unknown, name?: string | number) => T
  readonly validate: (value: unknown) => Result<T>
  readonly '~standard': StandardProps<T>
}
