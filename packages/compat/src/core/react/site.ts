import type { Check, Holder } from '../check.ts'

/** What stays the same during one call of a validator. */
export interface Run {
  componentName: string
  location: string
  /** The verdict guards data, so a mistake in the spec rejects, where React's way is to warn. */
  strict: boolean
  /** Where containers leave their members' faults and go on, when every fault is wanted. */
  faults: Fault[] | undefined
}

export interface Site {
  holder: Holder
  key: string | number
  /** The site of the holder or, at the top, the name that messages give the value. */
  parent: Site | string
  run: Run
}

/** Worded only on demand, since a union drops the faults of the branches before a match. */
export interface Fault {
  site: Site
  value: unknown
  /** A short name of what would have passed. */
  expected: string
  /** An Error, unless a custom validator returned something else. */
  result: () => unknown
  /** Whether `result` is a custom validator's own. */
  foreign: boolean
  /** What `oneOfType` lists for this branch. */
  listedType: unknown
}

export type PropCheck = Check<Site, Fault>

export function fullName({ parent, key }: Site): string {
  if (typeof parent === 'string') return parent
  return fullName(parent) + (typeof key === 'number' ? `[${key}]` : `.${key}`)
}

export function fault(
  value: unknown,
  site: Site,
  expected: string,
  message: () => string,
  listedType?: string,
): Fault {
  // The original's oneOfType reads `data`, so our validators can be its branches.
  const data = (): object => (listedType ? { expectedType: listedType } : {})
  const result = (): Error => Object.assign(new Error(message()), { data: data() })
  return { site, value, expected, result, foreign: false, listedType }
}

export function foreignFault(value: unknown, site: Site, result: unknown): Fault {
  const listedType = (result as { data?: { expectedType?: unknown } }).data?.expectedType
  return { site, value, expected: 'custom', result: () => result, foreign: true, listedType }
}

/** The opening that most messages share; `detail` goes between the name and the component. */
export function invalid(site: Site, detail = ''): string {
  const { location, componentName } = site.run
  return `Invalid ${location} \`${fullName(site)}\`${detail} supplied to \`${componentName}\``
}
