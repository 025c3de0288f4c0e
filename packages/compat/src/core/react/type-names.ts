import { kindOf } from '../../../../runtime/src/values/kind-of.ts'
import { text } from '../text.ts'

export const ANONYMOUS = '<<anonymous>>'

/** `typeof`, with arrays set apart and a polyfilled symbol taken for a symbol. */
export function typeName(value: unknown): string {
  if (typeof value !== 'object' || value === null) return typeof value
  if (Array.isArray(value)) return 'array'
  const tag = (value as Record<string, unknown>)['@@toStringTag']
  return tag === 'Symbol' || value instanceof Symbol ? 'symbol' : 'object'
}

export function preciseTypeName(value: unknown): string {
  const kind = kindOf(value)
  return kind === 'null' || kind === 'date' || kind === 'regexp' ? kind : typeName(value)
}

export function className(type: unknown): string {
  return text((type as { name?: unknown } | undefined)?.name || ANONYMOUS)
}

export function withArticle(name: string): string {
  if (name === 'array' || name === 'object') return `an ${name}`
  return name === 'boolean' || name === 'date' || name === 'regexp' ? `a ${name}` : name
}
