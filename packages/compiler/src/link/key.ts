// Equal checks share their code, so trees are compared by their content.
import type { Node } from '../../../runtime/src/tooling.ts'
import { isLinked, mayRecurse } from './calls.ts'

export class Keys {
  readonly #byContent = new Map<unknown, number>()
  readonly #byNode = new WeakMap<Node, number>()

  /** For plain data with trees in it. */
  of(value: unknown): string {
    if (typeof value === 'string') return `${value.length}"${value}`
    if (Object.is(value, -0)) return 'number -0'
    if (Object(value) !== value || value instanceof RegExp)
      return `${typeof value} ${String(value)}`
    const part = this.#plain(value) as Record<string, unknown>
    let text = Array.isArray(part) ? '[' : '{'
    for (const key of Object.keys(part)) {
      if (part[key] !== undefined) text += `${key.length}:${key}${this.of(part[key])},`
    }
    return `${text}}`
  }

  #plain(part: unknown): unknown {
    const node = part as (Node & { origin?: unknown }) | undefined
    if (node?.form !== 'reference') return part
    const { name, description, isSchema, descends, parses } = node
    const link = isLinked(node) && (node as { link?: unknown }).link
    return { name, description, isSchema, descends, parses, link, id: this.#idOf(node.target()) }
  }

  /** A tree that may hold itself has no finite text, and is equal only to itself. */
  #idOf(tree: Node): number {
    let id = this.#byNode.get(tree)
    if (id === undefined) {
      const content = mayRecurse(tree) ? tree : this.of(tree)
      id = this.#byContent.get(content) ?? this.#byContent.size
      this.#byContent.set(content, id)
      this.#byNode.set(tree, id)
    }
    return id
  }
}
