import { INTERNAL } from '../../../compiler/src/entry-points.ts'
import { NamedHelpers } from '../../../compiler/src/names.ts'
import type { Style } from '../../../compiler/src/read/callee.ts'
import { TypeScriptHost } from '../../../transformer/src/host.ts'

/** Imports each helper by name. In CommonJS output, `import *` would need TypeScript's interop. */
export class TextHost extends TypeScriptHost {
  readonly #helpers = new NamedHelpers(this.uniqueName)

  override helper(name: string): string {
    return this.#helpers.localFor(name)
  }

  /** What loads the helpers that were asked for, if any were. */
  importOfHelpers(style: Style): string {
    if (this.#helpers.isEmpty) return ''
    if (style === 'import') return this.#helpers.asImport()
    if (style === 'require') return this.#helpers.asVariables()
    const all = this.uniqueName('tersetype')
    return `import ${all} = require("${INTERNAL}");\n${this.#helpers.asVariables(all)}`
  }
}
