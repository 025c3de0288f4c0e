/** A parser's output as JavaScript. JSON would show a date or a bigint as what it is not. */
export function printValue(value: unknown, indent = '\n'): string {
  if (value instanceof Date) return `new Date("${value.toISOString()}")`
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'undefined'
  const isArray = Array.isArray(value)
  const inner = `${indent}  `
  const parts = Object.entries(value).map(
    ([key, item]) => inner + (isArray ? '' : `${JSON.stringify(key)}: `) + printValue(item, inner),
  )
  const body = parts.length > 0 ? parts.join(',') + indent : ''
  return isArray ? `[${body}]` : `{${body}}`
}
