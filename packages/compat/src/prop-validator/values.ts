import { isRecord, kindOf } from '../../../runtime/src/values/kind-of.ts'
import { text } from '../core/text.ts'

const PRIMITIVE_TAGS = ['String', 'Number', 'Boolean', 'Undefined', 'Null']

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1)
}

/** Also true without a prototype, and in another realm. An own `constructor` key is just data. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isRecord(value)) return false
  const prototype = Object.getPrototypeOf(value) as object | null
  return !prototype || prototype.constructor === Object || !Object.getPrototypeOf(prototype)
}

export function isString(value: unknown): value is string {
  return typeof value === 'string' || value instanceof String
}

export function isNumber(value: unknown): value is number {
  return (typeof value === 'number' || value instanceof Number) && !Number.isNaN(Number(value))
}

export function isBoolean(value: unknown): value is boolean {
  return typeof value === 'boolean'
}

export function isSymbol(value: unknown): value is symbol {
  return typeof value === 'symbol' || value instanceof Symbol
}

export function isFunction(value: unknown): value is (...args: unknown[]) => unknown {
  return typeof value === 'function'
}

export function isClass(value: unknown): boolean {
  return isFunction(value) && /^class\b/.test(Function.prototype.toString.call(value))
}

export function isRegExp(value: unknown): value is RegExp {
  return kindOf(value) === 'regexp'
}

export function isError(value: unknown): value is Error {
  return kindOf(value) === 'error'
}

/** The found type in a message: `string` or `null`, but `Array`, `Symbol` or a class's name. */
export function getObjectType(value: unknown): string {
  const tag = tagOf(value)
  if (PRIMITIVE_TAGS.includes(tag)) return tag.toLowerCase()
  if (isClass(value)) return text((value as () => void).name)
  const owner: unknown = Object.getPrototypeOf(value)?.constructor
  return isFunction(owner) ? text(owner.name) : tag
}
