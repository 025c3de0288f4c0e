// The checks that do not enter a container. The interpreter is made of these and of its containers;
// compiled code links its guards with them where a name's meaning is known only at run time.
import type { Expected, Fault, PathStep } from '../issues/fault.ts'

export type Faults = Fault[] | undefined

/**
 * Returns nothing for a value that passes, and allocates nothing for it. Otherwise returns its
 * faults, as many as there is `room` for: with no room, any list is the bare verdict.
 */
export type Check = (value: unknown, room: number) => Faults

export const NO_DETAIL: Fault[] = []

/** A new list, so that a check can tell by identity whether a part passed. */
export function withFault(faults: Faults, ...fault: Fault): Fault[] {
  if (!faults) return [fault]
  // A spread would make room for many more.
  const all = new Array<Fault>(faults.length + 1)
  for (let i = 0; i < faults.length; i++) all[i] = faults[i]!
  all[faults.length] = fault
  return all
}

/** The faults so far, and those that were found some `steps` down. */
export function withFaults(faults: Faults, found: Fault[], ...steps: PathStep[]): Fault[] {
  for (const fault of found) fault.splice(2, 0, ...steps)
  return faults ? [...faults, ...found] : found
}

/** The expectation with a message, unless it has a nearer one. */
export function withMessage(expected: Expected, message: string): Expected {
  const expectation = typeof expected === 'string' ? { words: expected } : expected
  if (expectation.own && !expectation.isForeign) return expectation
  return { ...expectation, own: { message }, isForeign: false }
}

export function worded(faults: Fault[], message: string): Fault[] {
  for (const fault of faults) fault[1] = withMessage(fault[1], message)
  return faults
}

/** For a guard that has called a check: throws for the first fault, after the `leading` arguments. */
export function failWith(
  thrower: (...args: unknown[]) => never,
  [fault]: Fault[],
  ...leading: unknown[]
): never {
  return thrower(...leading, ...fault!)
}
