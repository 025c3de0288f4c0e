import type * as ts from 'typescript'
import type { Tree } from './tree.ts'

/** Makes what replaces a node. `visit` applies the other edits to a part of the old tree. */
type Edit = (visit: (node: ts.Node) => ts.Node) => ts.Node | undefined

const REMOVE: Edit = () => undefined

/** The changes to one file. They are all decided on the tree as it came, then applied at once. */
export class Edits {
  readonly #tree: Tree
  readonly #edits = new Map<ts.Node, Edit>()
  /** The nodes that have an edit below them. */
  readonly #above = new Set<ts.Node>()

  constructor(tree: Tree) {
    this.#tree = tree
  }

  set(node: ts.Node, edit: Edit): void {
    this.#edits.set(node, edit)
    for (const ancestor of this.#tree.ancestorsOf(node)) {
      if (this.#above.has(ancestor)) break
      this.#above.add(ancestor)
    }
  }

  remove(node: ts.Node): void {
    this.set(node, REMOVE)
  }

  removes(node: ts.Node): boolean {
    return this.#edits.get(node) === REMOVE
  }

  apply(context: ts.TransformationContext): ts.SourceFile {
    const { ts, file } = this.#tree
    const visit = (node: ts.Node): ts.Node => {
      const edit = this.#edits.get(node)
      if (edit) return edit(visit)!
      return this.#above.has(node) ? ts.visitEachChild(node, visit, context) : node
    }
    return visit(file) as ts.SourceFile
  }
}
