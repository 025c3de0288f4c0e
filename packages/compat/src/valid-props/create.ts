import { text } from '../core/text.ts'
import { attach } from './attach.ts'
import { check, isSchema, type Rules } from './check.ts'
import { fromPredicate } from './custom-types.ts'
import type { NamedSchema, Predicate } from './schema.ts'
import { isObject, standardTypes, type Coercion } from './standard-types.ts'
import type { Options, Validator } from './validator.ts'

function typeFailure(name: unknown): string {
  return `Failed to register type ${text(name)}`
}

function typeEntry(name: unknown, predicate: unknown): [string, Coercion] {
  if (typeof name !== 'string' || name === '' || typeof predicate !== 'function') {
    throw new Error(typeFailure(name))
  }
  return [name, fromPredicate(predicate as Predicate)]
}

function namedTypeEntry(predicate: unknown): [string, Coercion] {
  if (typeof predicate !== 'function') throw new Error(typeFailure(predicate))
  if (!predicate.name) throw new Error(typeFailure('from a function that has no name'))
  return typeEntry(predicate.name, predicate)
}

function namedSchema(definition: unknown): NamedSchema {
  const { name, schema, optionalSchema } = isObject(definition) ? definition : { name: definition }
  const optional = optionalSchema || {}
  if (typeof name !== 'string' || !isSchema(schema) || !isSchema(optional)) {
    throw new Error(`Failed to register schema: ${text(name)}`)
  }
  return { name, schema, optionalSchema: optional }
}

export function create(options?: Options): Validator<null> {
  const { errorType, apiVersion, strict } = options ?? {}
  const allowEmpty = Number.parseFloat(String(apiVersion)) < 1.5
  const types = standardTypes(allowEmpty)
  const schemas = new Map<string, NamedSchema>()
  const rules: Rules = { types, allowEmpty, coerce: !strict }

  function validateOrThrow(object: unknown, schema: unknown, optional: unknown): unknown {
    if (typeof schema !== 'string') return check(object, schema, optional, rules)
    const named = schemas.get(schema)
    if (!named) throw new Error(`No schema named ${schema} defined`)
    const merged = isSchema(optional) ? { ...named.optionalSchema, ...optional } : optional
    return check(object, named.schema, merged, rules)
  }

  function validate(object: unknown, schema: unknown, optionalSchema?: unknown): unknown {
    try {
      return validateOrThrow(object, schema, optionalSchema || {})
    } catch (error) {
      if (errorType === 'returnNull') return null
      throw error
    }
  }

  // Both read a whole list before they store any of it, so that a bad entry registers nothing.
  function registerType(first: unknown, predicate?: unknown): unknown {
    const entries =
      predicate === undefined ? [first].flat().map(namedTypeEntry) : [typeEntry(first, predicate)]
    for (const [name, coercion] of entries) types.set(name, coercion)
    return validator
  }

  function registerSchema(first: unknown, schema?: unknown, optionalSchema?: unknown): unknown {
    const given = schema === undefined ? [first].flat() : [{ name: first, schema, optionalSchema }]
    for (const named of given.map(namedSchema)) schemas.set(named.name, named)
    return validator
  }

  function use(plugin: object): unknown {
    if (Object(plugin) !== plugin) throw new Error(`Invalid plugin: ${text(plugin)}`)
    for (const [name, member] of Object.entries(plugin)) {
      if (typeof member === 'function') types.set(name, fromPredicate(member.bind(plugin)))
      else console.error(typeFailure(name))
    }
    return validator
  }

  // The methods are closures, so that they also work detached, as named imports.
  const validator: Record<keyof Validator, unknown> = {
    validate,
    createSchemaValidator: (schema: unknown, optional?: unknown) => (object: unknown) =>
      validate(object, schema, optional),
    attach: (object: unknown) => attach(object, validate),
    registerType,
    registerSchema,
    use,
    setVerbose: () => validator,
    create,
  }
  return validator as Validator<null>
}
