import type { Holder } from '../core/check.ts'
import { arrayify } from './collections.ts'
import type { Config, CustomChecker, Output, Result } from './types.ts'
import { getCheckerDisplay, stringify } from './wording.ts'

type Types = Pick<Result, 'argTypes' | 'apiTypes'>

function describeMembers(holder: Holder, keys: string[], seen: Set<unknown>): unknown {
  if (seen.has(holder)) return '[Circular]'
  seen.add(holder)
  const types: Holder = {}
  for (const key of Array.isArray(holder) ? holder.keys() : keys) {
    const type = describeValue(holder[key], seen)
    // Assigning to this one key would set the prototype.
    if (key === '__proto__') Object.defineProperty(types, key, { value: type, enumerable: true })
    else types[key] = type
  }
  return types
}

function describeValue(value: unknown, seen?: Set<unknown>): unknown {
  if (value === null) return 'null'
  if (typeof value !== 'object' && typeof value !== 'function') return typeof value
  const keys = Object.keys(value)
  const name: unknown = value.constructor?.name
  if (keys.length === 0) return name
  const members = describeMembers(value as Holder, keys, seen ?? new Set())
  if (typeof value === 'object') return members
  return `${name} (with properties: ${stringify(members)})`
}

export function describeTypes(api: unknown, args: unknown, terse: boolean): Types {
  const values = arrayify(args)
  const apiTypes = arrayify(api as CustomChecker).map((checker, index) =>
    getCheckerDisplay(checker, { terse, obj: values[index], addHelpers: true }),
  )
  return { argTypes: values.map((value) => describeValue(value)), apiTypes }
}

function section(title: string, items: unknown[]): string {
  if (items.length === 0) return `${title}:\nnothing`
  return `${title}:\n${stringify(items.length === 1 ? items[0] : items, 2)}`
}

/** JSON has no functions, so the first mention of each is replaced by its name. */
function nameFunction(value: unknown, index: number, values: unknown[]): unknown {
  if (typeof value !== 'function' || values.indexOf(value) !== index) return value
  return (value as CustomChecker).displayName || value.name || 'anonymous function'
}

export function comparison(args: ArrayLike<unknown> | undefined, types: Types): string {
  const values = Array.from(args ?? [])
  const [first] = values
  const hasKeys = typeof first === 'object' && first !== null && Object.keys(first).length > 0
  return [
    section('You passed', values.map(nameFunction)),
    section(values.length === 1 && !hasKeys ? 'With the type' : 'With the types', types.argTypes),
    section('The API calls for', types.apiTypes),
  ].join('\n\n')
}

export function headline(remarks: string[], output: Output, defaults: Config['output']): string {
  const pair = (first?: string, second?: string): string => `${first || ''} ${second || ''}`.trim()
  const prefix = output.onlyPrefix || pair(defaults?.prefix, output.prefix)
  const suffix = output.onlySuffix || pair(output.suffix, defaults?.suffix)
  const base = defaults?.docsBaseUrl
  const url = output.url || (base && output.urlSuffix ? `${base}${output.urlSuffix}`.trim() : '')
  return `${prefix} apiCheck failed! ${remarks.join(', ')} ${suffix} ${url}`
}
