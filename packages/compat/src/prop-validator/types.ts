export type Key = string | number | null

export interface Row {
  isValid: boolean
  isRequired: boolean
  valueType: string
  valueExpectedType: string
  valueExpectedTypeList: string[]
  objectPath: string
  objectPathList: (string | number)[]
  key: Key
  value: unknown
  message: string | null
  /** What a validator threw, else null. */
  exception: unknown
}

export interface Validation {
  isValid: boolean
  results: Row[]
  errors: Row[]
}

export interface State {
  /** The path of the object that holds the value. */
  objectParent: (string | number)[]
  isExact: boolean
}

export interface Validator {
  (value: unknown, key: Key, holder: unknown, state: State): Row
}

export interface Requireable extends Validator {
  readonly isRequired: Validator
}

export type Fields = Record<string, Validator>

export type CustomTest<T> = (value: T, key: Key, holder: T, state: State, info: object) => unknown

export interface RangeCreator {
  (min: number, max: number): Requireable
  inclusive(min: number, max: number): Requireable
  exclusive(min: number, max: number): Requireable
  greaterThan(min: number): Requireable
  greaterThanOrEqual(min: number): Requireable
  lessThan(max: number): Requireable
  lessThanOrEqual(max: number): Requireable
}
