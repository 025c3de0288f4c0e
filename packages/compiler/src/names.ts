// What hosts have in common in naming guards and importing helpers.
import type { Style } from './read/callee.ts'

/** Hands out `_hint`, `_hint2` and so on, but for the names that are taken. */
export function numberedNames(isTaken: (name: string) => boolean): (hint: string) => string {
  const counts = new Map<string, number>()
  return function next(hint: string): string {
    const count = (counts.get(hint) ?? 0) + 1
    counts.set(hint, count)
    const name = `_${hint}${count > 1 ? count : ''}`
    return isTaken(name) ? next(hint) : name
  }
}

/** The exports of `tersetype/internal` that a file needs, each under a name of its own. */
export class NamedHelpers {
  readonly #locals = new Map<string, string>()
  readonly #uniqueName: (hint: string) => string

  constructor(uniqueName: (hint: string) => string) {
    this.#uniqueName = uniqueName
  }

  localFor(name: string): string {
    const local = this.#locals.get(name) ?? this.#uniqueName(name)
    this.#locals.set(name, local)
    return local
  }

  /** What loads those that were asked for, on one line. Empty if none was. */
  asStatements(style: Style, internal: string): string {
    if (this.#locals.size === 0) return ''
    const from = JSON.stringify(internal)
    if (style === 'import') return `import { ${this.#list(' as ')} } from ${from};`
    const variables = `var { ${this.#list(': ')} } =`
    if (style === 'require') return `${variables} require(${from});`
    const all = this.#uniqueName('tersetype')
    return `import ${all} = require(${from}); ${variables} ${all};`
  }

  #list(between: string): string {
    return [...this.#locals].map((pair) => pair.join(between)).join(', ')
  }
}
