import type { FormatName } from '../formats/table.ts'
import { show } from '../issues/text.ts'
import type { KindNode, LiteralNode, Range } from '../language/tree.ts'
import { constants } from './combine.ts'
import { unrepresentable, type Context } from './context.ts'
import { NOTHING, type Fragment } from './fragment.ts'

const FORMAT_KEYWORDS: Record<FormatName, Fragment> = {
  email: { format: 'email' },
  uri: { format: 'uri' },
  // `iri` would be nearer, but few tools know it, and ajv refuses to compile it.
  url: { format: 'uri', pattern: '^[Hh][Tt][Tt][Pp][Ss]?://[^/?#]' },
  uuid: { format: 'uuid' },
  hostname: { format: 'hostname' },
  ip: {
    anyOf: [
      { type: 'string', format: 'ipv4' },
      { type: 'string', format: 'ipv6' },
    ],
  },
  ipv4: { format: 'ipv4' },
  ipv6: { format: 'ipv6' },
  datetime: { format: 'date-time' },
  isodate: { format: 'date' },
  isotime: { format: 'time' },
  duration: { format: 'duration' },
  base64: { pattern: '^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$' },
  hex: { pattern: '^[0-9A-Fa-f]+$' },
}

/** How to send a value that JSON lacks to a parser that takes text. */
export const TEXTS: Record<'date' | 'bigint', Fragment> = {
  date: {
    anyOf: [
      { type: 'string', format: 'date-time' },
      { type: 'string', format: 'date' },
    ],
  },
  bigint: { type: 'string', pattern: '^-?[0-9]+$' },
}

/** `fragment` with a range as its `minLength` and `maxLength`, or `minItems` and `maxItems`. */
export function counted(fragment: Fragment, unit: 'Length' | 'Items', range?: Range): Fragment {
  if (!range) return fragment
  const { min, max, excluded } = range
  const least = Math.max(excluded.includes(min) ? Math.floor(min) + 1 : Math.ceil(min), 0)
  const most = excluded.includes(max) ? Math.ceil(max) - 1 : Math.floor(max)
  if (least > most || least === Infinity) return NOTHING
  return {
    ...fragment,
    ...(least > 0 && { [`min${unit}`]: least }),
    ...(most < Infinity && { [`max${unit}`]: most }),
  }
}

export function stringOf({ format, range }: KindNode, context: Context): Fragment {
  const string = { type: 'string' }
  if (!format) return counted(string, 'Length', range)
  // A later version may have compiled the schema.
  if (!Object.hasOwn(FORMAT_KEYWORDS, format.name)) {
    return unrepresentable(context, `the format ${format.name}`, counted(string, 'Length', range))
  }
  const encoding =
    context.target === 'openapi-3.0' ? { format: 'byte' } : { contentEncoding: 'base64' }
  const keywords = FORMAT_KEYWORDS[format.name as FormatName]
  const whole = { ...string, ...(format.name === 'base64' && encoding), ...keywords }
  return counted(whole, 'Length', range)
}

export function numberOf({ name, range }: KindNode, { target }: Context): Fragment {
  const type = name === 'integer' ? name : 'number'
  if (!range) return { type }
  const { min, max, excluded } = range
  if (min === Infinity || max === -Infinity) return NOTHING
  const end = (limit: number, included: string, exclusive: string): Fragment => {
    if (!Number.isFinite(limit)) return {}
    if (!excluded.includes(limit)) return { [included]: limit }
    return target === 'openapi-3.0'
      ? { [included]: limit, [exclusive]: true }
      : { [exclusive]: limit }
  }
  return {
    type,
    ...end(min, 'minimum', 'exclusiveMinimum'),
    ...end(max, 'maximum', 'exclusiveMaximum'),
  }
}

export function literalOf({ value }: LiteralNode, context: Context): Fragment {
  if (context.isText && typeof value === 'bigint') return constants([`${value}`], context)
  const isJson = typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
  return isJson ? constants([value], context) : unrepresentable(context, `the value ${show(value)}`)
}
