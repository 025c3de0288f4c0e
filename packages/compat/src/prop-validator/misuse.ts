import { kindOf } from '../../../runtime/src/values/kind-of.ts'
import { text } from '../core/text.ts'
import { getObjectType, isClass, isFunction, isPlainObject } from './values.ts'

const MAX_DEPTH = 4
const MAX_ITEMS = 10

function quote(value: string): string {
  const mark = ["'", '"', '`'].find((candidate) => !value.includes(candidate)) ?? "'"
  const escaped = JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"')
  return mark + escaped.replaceAll(mark, `\\${mark}`) + mark
}

function inspectArray(items: unknown[], depth: number): string {
  const shown = items.slice(0, MAX_ITEMS).map((item) => inspect(item, depth + 1))
  const rest = items.length - MAX_ITEMS
  if (rest > 0) shown.push(`... ${rest} more item${rest > 1 ? 's' : ''}`)
  return shown.length > 0 ? `[ ${shown.join(', ')} ]` : '[]'
}

function inspectObject(value: object, depth: number): string {
  const fields = Object.entries(value).map(([key, member]) => {
    return `${/^[a-z_]\w*$/i.test(key) ? key : quote(key)}: ${inspect(member, depth + 1)}`
  })
  const body = fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}'
  return isPlainObject(value) ? body : `${getObjectType(value)} ${body}`
}

/** Prints common values as Node's `util.inspect` does, which a browser does not have. */
function inspect(value: unknown, depth: number): string {
  if (typeof value === 'string') return quote(value)
  if (typeof value === 'bigint') return `${value}n`
  if (isFunction(value)) {
    if (isClass(value)) return `[class ${value.name || '(anonymous)'}]`
    return value.name ? `[Function: ${value.name}]` : '[Function (anonymous)]'
  }
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : text(value)
  const kind = kindOf(value)
  if (kind === 'regexp' || kind === 'error') return text(value)
  if (kind === 'date') return (value as Date).toJSON() ?? 'Invalid Date'
  if (depth > MAX_DEPTH) return `[${getObjectType(value)}]`
  return Array.isArray(value) ? inspectArray(value, depth) : inspectObject(value, depth)
}

export function debugInvalidArguments(...args: unknown[]): string {
  if (args.length === 0) return 'null'
  return inspect(args.length === 1 ? args[0] : args, 0)
}

/** The error for a mistake in a spec, as opposed to a bad value. */
export function misuse(message: string): Error {
  return Object.assign(new Error(message), { code: 'PROPTYPES_ERROR' })
}

export function badArguments(complaint: string, ...args: unknown[]): Error {
  return misuse(`${complaint}; received ${debugInvalidArguments(...args)}`)
}
