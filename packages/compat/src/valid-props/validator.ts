import type { NamedSchema, NoProperties, Predicate, Schema, Validated } from './schema.ts'

export interface Options {
  /** What a failed validation does. The default is to throw. */
  errorType?: 'throw' | 'returnNull'
  /** Below 1.5, empty arrays and objects are accepted. */
  apiVersion?: number | string
  /** Returns values as they came, not coerced. */
  strict?: boolean
}

/** A registered schema is known only by name, and so is nothing of its result. */
type Result<S, Optional> = S extends string ? Record<string, unknown> : Validated<S, Optional>

export interface Attached<Failure> {
  validate<const S extends Schema | string, const Optional extends Schema = NoProperties>(
    schema: S,
    optionalSchema?: Optional,
  ): Result<S, Optional> | Failure
}

/** `Failure` is what a failed validation returns: null, or never where it throws. */
export interface Validator<Failure = never> {
  validate<const S extends Schema | string, const Optional extends Schema = NoProperties>(
    object: unknown,
    schema: S,
    optionalSchema?: Optional,
  ): Result<S, Optional> | Failure

  createSchemaValidator<
    const S extends Schema | string,
    const Optional extends Schema = NoProperties,
  >(
    schema: S,
    optionalSchema?: Optional,
  ): (object: unknown) => Result<S, Optional> | Failure

  /** Reading a property of `object` throws until its hidden `validate` has succeeded. */
  attach<T extends object>(object: T): T & Attached<Failure>

  registerType(name: string, predicate: Predicate): Validator<Failure>
  registerType(named: Predicate | readonly Predicate[]): Validator<Failure>

  registerSchema(name: string, schema: Schema, optionalSchema?: Schema): Validator<Failure>
  registerSchema(named: NamedSchema | readonly NamedSchema[]): Validator<Failure>

  /** Registers each function of `plugin` as a type, under its key. */
  use(plugin: object): Validator<Failure>

  /** Has no effect, as in the original. */
  setVerbose(verbose?: boolean): Validator<Failure>

  /** A new validator that shares no options, types or schemas with this one. */
  create(options?: Options & { errorType?: 'throw' }): Validator
  create(options: Options): Validator<null>
}
