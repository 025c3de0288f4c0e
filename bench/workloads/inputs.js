/** Enough different inputs that the optimiser cannot fold a check away. */
export const ROTATION = 64

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i))

/** Gives a value the strings and hidden classes that it would have if it came from outside. */
export const parsed = (value) => JSON.parse(JSON.stringify(value))

/**
 * Makes one invalid value for each `[dotted path, replacement]`, from a fresh valid one. Only
 * that part is wrong, so a contender that leaves out one test accepts one of them.
 */
export function spoiled(make, faults) {
  return faults.map(([path, replacement]) => {
    const value = make(0)
    const keys = String(path).split('.')
    const last = keys.pop()
    keys.reduce((part, key) => part[key], value)[last] = replacement
    return value
  })
}
