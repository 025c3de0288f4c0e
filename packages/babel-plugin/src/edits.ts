// Makes the compiler's changes in Babel's tree. Its paths would keep scopes up to date at each
// step, which costs more than all the rest, so the nodes are changed directly.
import type { types } from '@babel/core'
import type { Output } from '../../compiler/src/host.ts'
import type { Change, Part } from '../../compiler/src/source/changes.ts'
import type { Outline } from '../../compiler/src/source/outline.ts'
import type { Node } from '../../estree/src/node.ts'
import { expressionFor, type Babel } from './nodes.ts'

export class Editor {
  readonly #babel: Babel
  readonly #outline: Outline<Node>
  readonly #replaced = new Map<Node, types.Node>()

  constructor(babel: Babel, outline: Outline<Node>) {
    this.#babel = babel
    this.#outline = outline
  }

  /** Those within it must have been made. */
  make(change: Change<Node>): void {
    const { node } = change
    switch (change.is) {
      case 'expression':
        return this.#replace(node, change.output)
      case 'decorator': {
        const { expression, decorator, check } = change
        if (check) {
          const call = this.#expressionAt(node, check.call)
          const { body } = check.body as unknown as types.BlockStatement
          body.unshift(this.#babel.types.expressionStatement(call))
        }
        return decorator ? this.#replace(expression, decorator) : this.#remove(node)
      }
      case 'import':
        return this.#prune(node, change.parts)
      case 'statement':
        return this.#remove(node)
      case 'items':
        return change.gone.forEach((one) => this.#remove(one))
    }
  }

  #expressionAt(node: Node, output: Output<Node>): types.Expression {
    const { loc } = node as types.Node
    const current = (kept: Node): types.Node => this.#replaced.get(kept) ?? (kept as types.Node)
    const expression = expressionFor(this.#babel, output, current)
    // An engine places a call at its callee.
    if (output.is === 'call') (expression as types.CallExpression).callee.loc ??= loc
    expression.loc ??= loc
    return expression
  }

  #replace(node: Node, output: Output<Node>): void {
    const expression = this.#expressionAt(node, output)
    this.#babel.types.inheritsComments(expression, node as types.Node)
    this.#replaced.set(node, expression)
    const [parent, field] = this.#fieldOf(node)
    const held = parent[field]
    if (Array.isArray(held)) held[held.indexOf(node)] = expression
    else parent[field] = expression
  }

  #remove(node: Node): void {
    const [parent, field] = this.#fieldOf(node)
    const list = parent[field] as types.Node[]
    const index = list.indexOf(node as types.Node)
    const { leadingComments, trailingComments } = list.splice(index, 1)[0]!
    // Comments stay, on the next node or else the one before. One that they share is printed once.
    const comments = [...(leadingComments ?? []), ...(trailingComments ?? [])]
    const heir =
      list[index] ?? (field === 'decorators' ? (parent as unknown as types.Node) : undefined)
    const { addComments } = this.#babel.types
    if (heir && comments.length > 0) addComments(heir, 'leading', comments)
    else if (list[index - 1] && comments.length > 0)
      addComments(list[index - 1]!, 'trailing', comments)
    // The decorators plugin takes an empty list for a decorated class.
    if (field === 'decorators' && list.length === 0) parent[field] = null
  }

  #prune(node: Node, parts: Part<Node>[]): void {
    const left = parts.filter(({ use }) => use !== 'none')
    if (left.length === 0) return this.#remove(node)
    if (node.type !== 'ImportDeclaration') return void (node.importKind = 'type')
    node.specifiers = left.map((part) => part.node)
    // Babel would keep `import { type T }` as a bare import.
    if (left.some(({ use, node }) => use === 'value' || node.importKind === 'typeof')) return
    node.importKind = 'type'
    for (const one of node.specifiers) one.importKind = null
  }

  #fieldOf(node: Node): [parent: Record<string, unknown>, field: string] {
    const parent = this.#outline.placeOf(node)!.parent!.node as unknown as Record<string, unknown>
    const holds = (held: unknown): boolean =>
      held === node || (Array.isArray(held) && held.includes(node))
    return [parent, Object.keys(parent).find((field) => holds(parent[field]))!]
  }
}
