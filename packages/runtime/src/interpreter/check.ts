import type { Fault, Step } from '../issue.ts'

/**
 * Returns nothing for a value that passes, and allocates nothing for it. Otherwise returns its
 * faults, as many as there is `room` for: with no room, an empty list is the bare verdict.
 */
export type Check = (value: unknown, room: number) => Fault[] | undefined

export const NO_DETAIL: Fault[] = []

/** The faults so far, and those just found one step down. */
export function below(faults: Fault[] | undefined, found: Fault[], step: Step): Fault[] {
  for (const fault of found) fault.splice(2, 0, step)
  return faults ? [...faults, ...found] : found
}
