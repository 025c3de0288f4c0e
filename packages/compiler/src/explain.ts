import type { Node } from '../../runtime/src/tree.ts'
import { join, js } from './code.ts'
import { assertGuard } from './emit/guards.ts'
import { Scope, type Names } from './emit/scope.ts'

/** Names for a file that has nothing else in it, and imports each helper under its own name. */
export function plainNames(): Names {
  const counts = new Map<string, number>()
  return {
    declares: () => false,
    helper: (name) => name,
    uniqueName(hint) {
      const count = (counts.get(hint) ?? 0) + 1
      counts.set(hint, count)
      return `_${hint}${count > 1 ? count : ''}`
    },
  }
}

/** The code that `t` is compiled to, for a tree with no predicate and no `instanceof`. */
export function guardText(node: Node): string {
  const scope = new Scope(plainNames())
  assertGuard(scope, node, [js`label`])
  return join(scope.declarations, '\n').text
}
