import { INTERNAL } from '../../../compiler/src/entry-points.ts'
import type { Style } from '../../../compiler/src/read/callee.ts'
import { TypeScriptHost } from '../../../transformer/src/host.ts'

/** Imports each helper by name. In CommonJS output, `import *` would need TypeScript's interop. */
export class TextHost extends TypeScriptHost {
  readonly #helpers = new Map<string, string>()

  override helper(name: string): string {
    const local = this.#helpers.get(name) ?? this.uniqueName(name)
    this.#helpers.set(name, local)
    return local
  }

  /** What loads the helpers that were asked for, if any were. */
  importOfHelpers(style: Style): string {
    if (this.#helpers.size === 0) return ''
    const names = (between: string): string =>
      [...this.#helpers].map((pair) => pair.join(between)).join(', ')
    if (style === 'import') return `import { ${names(' as ')} } from "${INTERNAL}";`
    if (style === 'require') return `var { ${names(': ')} } = require("${INTERNAL}");`
    const all = this.uniqueName('tersetype')
    return `import ${all} = require("${INTERNAL}");\nvar { ${names(': ')} } = ${all};`
  }
}
