/** Accepts a value by returning something truthy, or `{ valid: true, newValue? }`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is written for the values it hopes for
export type Predicate = (value: any) => unknown

export type PropertyType = string | RegExp | Predicate | Schema

export interface Schema {
  readonly [key: string]: PropertyType
}

export interface NamedSchema {
  name: string
  schema: Schema
  optionalSchema?: Schema
}

export type NoProperties = Record<never, never>

interface StandardTypes {
  string: string
  number: number
  int: number
  boolean: boolean
  date: Date
  Date: Date
  array: unknown[]
  object: Record<string, unknown>
  function: (...args: unknown[]) => unknown
}

type Named<Name> = Name extends `${infer Required}?`
  ? Named<Required>
  : Name extends `[${infer Member}]`
    ? Named<Member>[]
    : Name extends keyof StandardTypes
      ? StandardTypes[Name]
      : unknown

type Coerced<Type> = Type extends string
  ? Named<Type>
  : Type extends RegExp
    ? string
    : Type extends (value: unknown) => value is infer Guarded
      ? Guarded
      : Type extends Predicate
        ? unknown
        : Validated<Type>

type Flat<T> = { [Key in keyof T]: T[Key] } & {}

/** The object that `validate` returns for a schema and an optional schema. */
export type Validated<S, Optional = NoProperties> = Flat<
  { -readonly [Key in keyof S as S[Key] extends `${string}?` ? never : Key]: Coerced<S[Key]> } & {
    -readonly [Key in keyof S as S[Key] extends `${string}?` ? Key : never]?: Coerced<S[Key]>
  } & { -readonly [Key in keyof Optional]?: Coerced<Optional[Key]> }
>
