import { json, text } from '../core/text.ts'
import { arrayify } from './collections.ts'
import type { CustomChecker, DisplayOptions, TypeFunction } from './types.ts'

/** Puts a name in backticks. */
export function t(name: unknown): string {
  return `\`${text(name)}\``
}

/** "Name at location". */
export function nAtL(name?: unknown, location?: unknown): string {
  return t(name || 'value') + (location ? ` at ${t(location)}` : '')
}

export function list(items: unknown, separator: string, conjunction: string): string {
  const all = arrayify(items)
  if (all.length < 2) return text(all[0])
  const between = all.length === 2 ? ' ' : separator
  return all.slice(0, -1).join(between) + between + conjunction + text(all.at(-1))
}

/** JSON in which an object met again is replaced by the path where it was first. */
export function stringify(value: unknown, indent?: number): string {
  const paths = new Map<unknown, string>()
  function once(this: unknown, key: string, member: unknown): unknown {
    if (typeof member !== 'object' || member === null) return member
    if (paths.has(member)) return `[Circular ${paths.get(member)}]`
    paths.set(member, paths.has(this) ? `${paths.get(this)}.${key}` : '~')
    return member
  }
  return json(value, once, indent)
}

export function typeText(type: unknown): string {
  return t(typeof type === 'object' ? stringify(type) : type)
}

export function getError(name: unknown, location: unknown, type: unknown): Error {
  const short = typeof type === 'function' ? type({ short: true }) : type
  return new Error(`${nAtL(name, location)} must be ${typeText(short)}`)
}

export function notAChecker(value: unknown): TypeError {
  return new TypeError(`Expected a checker function, got ${value === null ? null : typeof value}`)
}

/** What a message says about a checker: a name, or a tree for one that has members. */
export function getCheckerDisplay(checker: CustomChecker, options?: DisplayOptions): unknown {
  if (checker === undefined || checker === null) throw notAChecker(checker)
  if (options?.short && checker.shortType) return checker.shortType
  const { type } = checker
  if (typeof type !== 'function') return type || checker.displayName || checker.name
  const data = type.__apiCheckData
  return data ? { __apiCheckData: data, [data.type]: type(options) } : type(options)
}

export function typeFunction(
  data: TypeFunction['__apiCheckData'],
  describe: (options?: DisplayOptions) => unknown,
): TypeFunction {
  return Object.assign((options?: DisplayOptions) => describe(options), { __apiCheckData: data })
}
