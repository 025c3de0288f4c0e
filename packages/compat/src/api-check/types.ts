import type { Constructor } from '../core/tests.ts'

export interface TypeData {
  type: string
  optional: boolean
  strict?: boolean
  description?: string
  missing?: string
  error?: string
}

export interface DisplayOptions {
  short?: boolean
  terse?: boolean
  /** The value that was checked, which decides what a terse or annotated shape shows. */
  obj?: unknown
  required?: boolean
  addHelpers?: boolean
}

export interface TypeObject {
  __apiCheckData: TypeData
  [kind: string]: unknown
}

export interface TypeFunction {
  (options?: DisplayOptions): unknown
  __apiCheckData: TypeData
}

export interface CheckerProperties {
  type?: string | TypeObject | TypeFunction
  shortType?: string
  displayName?: string
  /** Added to the message when an argument fails. */
  help?: string | ((value: never) => string)
  isOptional?: boolean
  isNullable?: boolean
  isNoop?: boolean
  notRequired?: boolean
  notOptional?: boolean
  notNullable?: boolean
  originalChecker?: CustomChecker
}

/** Any function that returns an Error for a bad value. */
export interface CustomChecker extends CheckerProperties {
  (value: never, name: string, location: string, holder: never): unknown
}

export interface PlainChecker extends CheckerProperties {
  (value?: unknown, name?: string, location?: string | null, holder?: unknown): Error | undefined
}

export interface Checker extends PlainChecker {
  optional: PlainChecker
  nullable: PlainChecker & { optional: PlainChecker }
}

export type Fields = Record<string, CustomChecker>

export type Condition = (others: string | string[], checker: CustomChecker) => Checker

export interface ShapeCreator {
  (fields: Fields): Checker & { strict: Checker }
  onlyIf: Condition
  ifNot: Condition
  requiredIfNot: Condition & { all(others: string[], checker: CustomChecker): Checker }
}

export interface Checkers {
  array: Checker
  bool: Checker
  number: Checker
  string: Checker
  func: Checker & { withProperties(properties: Fields): Checker }
  object: Checker & { nullOk: Checker }
  emptyObject: Checker
  args: Checker
  any: Checker
  null: Checker
  instanceOf(type: Constructor): Checker
  oneOf(values: readonly unknown[]): Checker
  oneOfType(checkers: readonly CustomChecker[]): Checker
  arrayOf(checker: CustomChecker): Checker
  objectOf(checker: CustomChecker): Checker
  typeOrArrayOf(checker: CustomChecker): Checker
  range(min: number, max: number): Checker
  lessThan(max: number): Checker
  greaterThan(min: number): Checker
  shape: ShapeCreator
}

export interface Config {
  output?: { prefix?: string; suffix?: string; docsBaseUrl?: string }
  verbose?: boolean
  disabled?: boolean
}

export interface GlobalConfig {
  disabled: boolean
  /** Once set, this overrides every instance's `verbose`. */
  verbose?: boolean
}

export interface Output {
  prefix?: string
  suffix?: string
  urlSuffix?: string
  onlyPrefix?: string
  onlySuffix?: string
  url?: string
}

export interface Result {
  argTypes: unknown[]
  apiTypes: unknown[]
  /** Absent when checking is disabled. */
  args?: unknown[]
  message: string
  failed: boolean
  passed: boolean
}

export interface CheckArguments {
  (api: readonly CustomChecker[], args: ArrayLike<unknown>, output?: Output): Result
  (api: CustomChecker, value?: unknown, output?: Output): Result
}
