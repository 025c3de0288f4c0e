import { kindOf } from '../../../runtime/src/values/kind-of.ts'

export const REJECTED: unique symbol = /* @__PURE__ */ Symbol('rejected')

/** Gives the value as its type, or `REJECTED`. */
export type Coercion = (value: unknown) => unknown

// Number() alone would also take '', ' ' and '0x10'.
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

export function asString(value: unknown): string | typeof REJECTED {
  if (value == null || typeof value === 'object' || typeof value === 'function') return REJECTED
  return String(value)
}

function asNumber(value: unknown): number | typeof REJECTED {
  if (typeof value === 'number') return Number.isNaN(value) ? REJECTED : value
  if (typeof value === 'bigint' && Number.isSafeInteger(Number(value))) return Number(value)
  if (typeof value !== 'string' || !DECIMAL.test(value.trim())) return REJECTED
  return Number.isFinite(Number(value)) ? Number(value) : REJECTED
}

function asInteger(value: unknown): number | typeof REJECTED {
  const number = asNumber(value)
  return number !== REJECTED && Number.isFinite(number) ? Math.floor(number) : REJECTED
}

function asBoolean(value: unknown): boolean | typeof REJECTED {
  const word = asString(value)
  if (word === REJECTED) return REJECTED
  if (/^(?:true|1)$/i.test(word)) return true
  return /^(?:false|0)$/i.test(word) ? false : REJECTED
}

function asDate(value: unknown): Date | typeof REJECTED {
  if (!['string', 'number', 'date'].includes(kindOf(value))) return REJECTED
  const date = new Date(value as string | number | Date)
  return Number.isNaN(date.getTime()) ? REJECTED : date
}

export function asArray(value: unknown, allowEmpty: boolean): unknown[] | typeof REJECTED {
  return Array.isArray(value) && (allowEmpty || value.length > 0) ? value : REJECTED
}

function asObject(value: unknown, allowEmpty: boolean): object | typeof REJECTED {
  return isObject(value) && (allowEmpty || Object.keys(value).length > 0) ? value : REJECTED
}

export function standardTypes(allowEmpty: boolean): Map<string, Coercion> {
  return new Map<string, Coercion>([
    ['string', asString],
    ['number', asNumber],
    ['int', asInteger],
    ['boolean', asBoolean],
    ['date', asDate],
    // The original's documentation spells it both ways.
    ['Date', asDate],
    ['array', (value): unknown => asArray(value, allowEmpty)],
    ['object', (value): unknown => asObject(value, allowEmpty)],
    ['function', (value): unknown => (typeof value === 'function' ? value : REJECTED)],
  ])
}
