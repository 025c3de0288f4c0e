import type * as ts from 'typescript'
import { js } from '../../../compiler/src/code.ts'
import type { Span } from '../../../compiler/src/host.ts'
import { Edits } from '../../../transformer/src/edits.ts'
import type { Tree } from '../../../transformer/src/tree.ts'
import type { Draft } from './draft.ts'
import { separatorBefore, spanOf } from './parts.ts'

export function hasTypes({ fileName }: ts.SourceFile): boolean {
  return /\.[cm]?tsx?$/.test(fileName)
}

/** Takes what the transformer decides about imports, so that it can be done to the text. */
export class ImportEdits extends Edits {
  readonly #tree: Tree
  /** The new specifier of a module, or nothing for a node that goes. */
  readonly #results = new Map<ts.Node, ts.StringLiteral | undefined>()

  constructor(tree: Tree) {
    super(tree)
    this.#tree = tree
  }

  override set(...[node, edit]: Parameters<Edits['set']>): void {
    super.set(node, edit)
    this.#results.set(node, edit((kept) => kept) as ts.StringLiteral | undefined)
  }

  /** `addsImport` tells whether the file is sure to stay a module. */
  applyTo(draft: Draft, addsImport: boolean): void {
    const { ts, file } = this.#tree
    for (const [node, specifier] of this.#results) {
      const { start, end } = spanOf(node)
      const put = (text: string, span: Span = { start, end }): void =>
        draft.replace(span, { text, origin: start })
      const isImport = ts.isImportDeclaration(node) || ts.isImportEqualsDeclaration(node)

      if (specifier) put(js`${specifier.text}`.text)
      // TypeScript drops what is marked as a type, and still knows it when it emits metadata.
      else if (isImport && hasTypes(file)) {
        put('import type ', { start, end: start + 'import'.length })
      } else if (ts.isImportSpecifier(node) && hasTypes(file)) {
        if (!node.isTypeOnly) put(`type ${node.getText()}`)
      } else if (isImport && !addsImport) put('export {};')
      else if (isImport || ts.isVariableStatement(node)) put(separatorBefore(this.#tree, node))
      else put('', this.#withComma(node))
    }
  }

  #withComma(node: ts.Node): Span {
    const items: ts.Node[] = []
    this.#tree.parentOf(node).forEachChild((item) => void items.push(item))
    const index = items.indexOf(node)
    const later = items.slice(index + 1)
    if (later.some((item) => !this.removes(item))) {
      return { start: node.getStart(), end: later[0]!.getStart() }
    }
    return { start: items[index - 1]?.end ?? node.getStart(), end: node.end }
  }
}
