import type { Fault, Step } from '../issues/issue.ts'

export type Faults = Fault[] | undefined

export interface Check {
  /**
   * Returns nothing for a value that passes, and allocates nothing for it. Otherwise returns its
   * faults, as many as there is `room` for: with no room, an empty list is the bare verdict.
   */
  (value: unknown, room: number): Faults
  /** The bits of the values that are sure to pass, which spares the call. */
  sure?: number
}

export const NO_DETAIL: Fault[] = []

/** The commonest kinds, in the order of their bits. */
export const BITS = ['number', 'string', 'boolean', 'undefined', 'null']

function bitOf(value: unknown): number {
  if (typeof value === 'number') return 1
  if (typeof value === 'string') return 2
  if (typeof value === 'boolean') return 4
  return value === undefined ? 8 : value === null ? 16 : 0
}

export function faultsOf(check: Check, value: unknown, room: number): Faults {
  return check.sure! & bitOf(value) ? undefined : check(value, room)
}

export function isFull(faults: Faults, room: number): boolean | undefined {
  return faults && faults.length >= room
}

/** The faults so far, and those of a member that is one `step` down. */
export function below(
  faults: Faults,
  room: number,
  check: Check,
  item: unknown,
  step: Step,
): Faults {
  const found = faultsOf(check, item, faults ? room - faults.length : room)
  if (!found) return faults
  for (const fault of found) fault.splice(2, 0, step)
  return faults ? [...faults, ...found] : found
}
