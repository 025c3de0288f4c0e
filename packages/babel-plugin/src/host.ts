import type { NodePath } from '@babel/core'
import type { Binding, Host } from '../../compiler/src/host.ts'
import { NamedHelpers } from '../../compiler/src/names.ts'
import { bindingOf, typeScriptNamesIn } from './bindings.ts'
import { spanOf, syntaxOf, unwrap } from './syntax.ts'

export class BabelHost implements Host<NodePath> {
  readonly syntaxOf = syntaxOf
  readonly spanOf = spanOf
  readonly helpers = new NamedHelpers((hint) => this.uniqueName(hint))
  readonly #program: NodePath

  constructor(
    program: NodePath,
    readonly text: string,
  ) {
    this.#program = program
  }

  bindingOf(identifier: NodePath): Binding<NodePath> | undefined {
    return bindingOf(unwrap(identifier))
  }

  declares(name: string): boolean {
    return this.#program.scope.hasOwnBinding(name) || typeScriptNamesIn(this.#program).has(name)
  }

  uniqueName(hint: string): string {
    // Babel's scopes lack some of TypeScript's names, so the text has the last word.
    const name = this.#program.scope.generateUid(hint)
    return this.text.includes(name) ? this.uniqueName(hint) : name
  }

  helper(name: string): string {
    return this.helpers.localFor(name)
  }
}
