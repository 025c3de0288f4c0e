import type * as ts from 'typescript'
import type { Binding, Host, Span, Syntax } from '../../compiler/src/host.ts'
import { numberedNames } from '../../compiler/src/names.ts'
import { bindingFor } from './bindings.ts'
import type { Scopes } from './scopes.ts'
import { spanOf, syntaxOf, unwrap } from './syntax.ts'

export class TypeScriptHost implements Host<ts.Node> {
  readonly text: string
  /**
   * The name for all of `tersetype/internal`, once the file needs it. A named import would not do:
   * in CommonJS output, TypeScript rewrites only the references that were in the source.
   */
  namespace: string | undefined
  readonly #scopes: Scopes
  readonly #bindings = new Map<ts.Node, Binding<ts.Node>>()
  readonly uniqueName = numberedNames((name) => this.#scopes.tree.identifiers.has(name))

  constructor(scopes: Scopes) {
    this.#scopes = scopes
    this.text = scopes.tree.file.text
  }

  syntaxOf(node: ts.Node): Syntax<ts.Node> {
    return syntaxOf(this.#scopes.tree.ts, node)
  }

  spanOf(node: ts.Node): Span {
    return spanOf(this.#scopes.tree, node)
  }

  bindingOf(node: ts.Node): Binding<ts.Node> | undefined {
    const identifier = unwrap(this.#scopes.tree.ts, node) as ts.Identifier
    const declarations = this.#scopes.declarationsOf(identifier)
    const [first] = declarations
    if (!first) return undefined
    const binding = this.#bindings.get(first) ?? bindingFor(this.#scopes, declarations)
    this.#bindings.set(first, binding)
    return binding
  }

  declares(name: string): boolean {
    return this.#scopes.namesIn(this.#scopes.tree.file).has(name)
  }

  helper(name: string): string {
    return `${(this.namespace ??= this.uniqueName('tersetype'))}.${name}`
  }
}
