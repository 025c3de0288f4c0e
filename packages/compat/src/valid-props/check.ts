import { kindOf } from '../../../runtime/src/values/kind-of.ts'
import { text } from '../core/text.ts'
import { fromPattern, fromPredicate } from './custom-types.ts'
import { invalidType, invalidValue } from './messages.ts'
import type { Predicate, Schema } from './schema.ts'
import { asArray, isObject, REJECTED, type Coercion } from './standard-types.ts'

export interface Rules {
  types: ReadonlyMap<string, Coercion>
  allowEmpty: boolean
  coerce: boolean
}

/** One call of `validate`, and what it has found wrong so far. */
interface Run extends Rules {
  missing: string[]
  invalid: string[]
}

interface Field {
  key: string
  type: unknown
  required: boolean
}

export function isSchema(value: unknown): value is Schema {
  return kindOf(value) === 'object'
}

function fieldsOf(schema: Schema): Field[] {
  return Object.entries(schema).map(([key, type]) =>
    typeof type === 'string' && type.endsWith('?')
      ? { key, type: type.slice(0, -1), required: false }
      : { key, type, required: true },
  )
}

/** Here the original refuses `number?` as an unknown type, yet takes `[number]?`. */
function optionalFieldsOf(schema: Schema): Field[] {
  return Object.entries(schema).map(([key, type]) => ({
    key,
    type: typeof type === 'string' && type.endsWith(']?') ? type.slice(0, -1) : type,
    required: false,
  }))
}

function coercionOf(type: unknown, run: Run): Coercion | undefined {
  if (typeof type === 'string') return run.types.get(type)
  if (typeof type === 'function') return fromPredicate(type as Predicate)
  return kindOf(type) === 'regexp' ? fromPattern(type as RegExp) : undefined
}

function reject(message: string, run: Run): typeof REJECTED {
  run.invalid.push(message)
  return REJECTED
}

function isListType(type: unknown): type is string {
  return typeof type === 'string' && type.startsWith('[') && type.endsWith(']')
}

function checkList(value: unknown, memberType: string, run: Run): unknown {
  // A list with no members would hide the mistake.
  if (!isListType(memberType) && !run.types.has(memberType)) {
    return reject(invalidType(memberType), run)
  }
  const list = asArray(value, run.allowEmpty)
  if (list === REJECTED) return reject(invalidValue(value, memberType), run)
  const members: unknown[] = []
  for (const member of list) {
    const result = checkValue(member, memberType, run)
    if (result === REJECTED) return REJECTED
    members.push(result)
  }
  return members
}

function checkValue(value: unknown, type: unknown, run: Run): unknown {
  if (isListType(type)) return checkList(value, type.slice(1, -1), run)
  const coercion = coercionOf(type, run)
  if (!coercion) return reject(invalidType(type), run)
  const result = coercion(value)
  if (result === REJECTED) return reject(invalidValue(value, type), run)
  return run.coerce ? result : value
}

function checkFields(object: unknown, fields: Field[], prefix: string, run: Run): unknown {
  if (!isObject(object)) return reject(invalidValue(object, 'object'), run)
  const entries: [string, unknown][] = []
  for (const { key, type, required } of fields) {
    if (!Object.hasOwn(object, key)) {
      if (required) run.missing.push(prefix + key)
    } else if (isSchema(type)) {
      entries.push([key, checkFields(object[key], fieldsOf(type), `${prefix}${key}.`, run)])
    } else {
      entries.push([key, checkValue(object[key], type, run)])
    }
  }
  // Unlike assignment, this makes a key named __proto__ an ordinary property.
  return Object.fromEntries(entries)
}

/** Gives the declared properties of `object`, coerced, or throws an error that lists its faults. */
export function check(object: unknown, schema: unknown, optional: unknown, rules: Rules): unknown {
  if (!isSchema(schema)) throw new Error(`Invalid schema: ${text(schema)}`)
  if (!isSchema(optional)) throw new Error(`Invalid optional schema: ${text(optional)}`)
  const run: Run = { ...rules, missing: [], invalid: [] }
  const result = checkFields(object, [...fieldsOf(schema), ...optionalFieldsOf(optional)], '', run)
  if (run.missing.length > 0) throw new Error(`Missing properties: ${run.missing.join(', ')}`)
  if (run.invalid.length > 0) throw new Error(run.invalid.join('\n'))
  return result
}
