/**
 * Gives a fault, or undefined for a value that passes. A dialect chooses what a site (where the
 * value is) and a fault (what is wrong with it) hold, and so keeps its own names and wording.
 */
export type Check<Site, Fault, Value = unknown> = (value: Value, site: Site) => Fault | undefined

export type Test = (value: unknown) => boolean

export type Holder = Record<PropertyKey, unknown>

/** Rejects what fails the test. What passes goes on to `next`, which may rely on the test. */
export function custom<Site, Fault, Value = unknown>(
  test: Test,
  reject: Check<Site, Fault>,
  next?: Check<Site, Fault, Value>,
): Check<Site, Fault> {
  if (!next) return (value, site) => (test(value) ? undefined : reject(value, site))
  return (value, site) => (test(value) ? next(value as Value, site) : reject(value, site))
}

/** Passes at the first branch that does; else `reject` gets the fault of every branch. */
export function union<Branch, Site, Fault>(
  branches: readonly Branch[],
  attempt: (branch: Branch, value: unknown, site: Site) => Fault | undefined,
  reject: (value: unknown, site: Site, faults: Fault[]) => Fault,
): Check<Site, Fault> {
  return (value, site) => {
    let faults: Fault[] | undefined
    for (const branch of branches) {
      const fault = attempt(branch, value, site)
      if (fault === undefined) return undefined
      if (faults) faults.push(fault)
      else faults = [fault]
    }
    return reject(value, site, faults ?? [])
  }
}
