import type { Check, Holder } from './check.ts'

/** Checks one member. The first fault ends the walk, so a visitor that collects returns none. */
export type Visit<Key, Site, Fault> = (holder: Holder, key: Key, site: Site) => Fault | undefined

export function list<Site, Fault>(visit: Visit<number, Site, Fault>): Check<Site, Fault, Holder> {
  return (items, site) => {
    for (let index = 0; index < (items.length as number); index++) {
      const fault = visit(items, index, site)
      if (fault !== undefined) return fault
    }
    return undefined
  }
}

export function dictionary<Site, Fault>(
  visit: Visit<string, Site, Fault>,
): Check<Site, Fault, Holder> {
  return (holder, site) => {
    for (const key in holder) {
      // Engines make this spelling free inside for-in, which is not so of Object.hasOwn.
      if (!Object.prototype.hasOwnProperty.call(holder, key)) continue
      const fault = visit(holder, key, site)
      if (fault !== undefined) return fault
    }
    return undefined
  }
}

/** Reads `fields` at each check: people make a recursive shape by adding a field afterwards. */
export function shape<Site, Fault>(
  fields: object,
  visit: Visit<string, Site, Fault>,
): Check<Site, Fault, Holder> {
  return (holder, site) => {
    for (const key in fields) {
      const fault = visit(holder, key, site)
      if (fault !== undefined) return fault
    }
    return undefined
  }
}

export function extraKeys(fields: object, holder: object): string[] {
  return Object.keys(holder).filter((key) => !Object.hasOwn(fields, key))
}
