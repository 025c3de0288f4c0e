import type { Internal } from '../../../runtime/src/tooling.ts'
import { block, identifier, js, list, type Code } from '../code.ts'
import type { Host } from '../host.ts'
import { PASSES } from '../optimise.ts'
import type { Pass } from '../passes/rewrite.ts'

export type Names = Pick<Host<unknown>, 'declares' | 'uniqueName' | 'helper'>

export interface Definition {
  parameters: Code[]
  body: Code[]
}

function replacer(_key: string, value: unknown): unknown {
  if (typeof value === 'function') return { ...value }
  return value instanceof RegExp || typeof value === 'number' ? [String(value)] : value
}

/** The top level of one file: what the compiler declares there, and how it reaches the rest. */
export class Scope {
  /** All are hoisted, so they work before the file has run, as in a cycle of imports. */
  readonly declarations: Code[] = []
  readonly passes: Pass[]
  readonly #names: Names
  readonly #shared = new Map<string, Code>()

  constructor(names: Names, passes = Object.values(PASSES)) {
    this.#names = names
    this.passes = passes
  }

  helper(name: keyof typeof Internal): Code {
    return identifier(this.#names.helper(name))
  }

  global(name: string): Code {
    const code = identifier(name)
    if (!this.#names.declares(name)) return code
    return name === 'undefined' ? js`void 0` : js`${this.helper('globals')}.${code}`
  }

  /** A function of its own. `define` is given its name. */
  function(hint: string, define: (name: Code) => Definition): Code {
    const name = identifier(this.#names.uniqueName(hint))
    // The place is taken first, so that a guard comes before those that it calls.
    const index = this.declarations.push(name) - 1
    const { parameters, body } = define(name)
    this.declarations[index] = js`function ${name}(${list(parameters)}) ${block(body)}`
    return name
  }

  /** One function for all the callers with an equal `key`, which is plain data or a tree. */
  shared(hint: string, key: unknown, define: (name: Code) => Definition): Code {
    return this.#once([hint, key], () => this.function(hint, define))
  }

  /** A `var` with no initialiser. */
  variable(hint: string, key: unknown): Code {
    return this.#once([hint, key], () => {
      const name = identifier(this.#names.uniqueName(hint))
      this.declarations.push(js`var ${name};`)
      return name
    })
  }

  #once(key: unknown, declare: () => Code): Code {
    const id = JSON.stringify(key, replacer)
    const name = this.#shared.get(id) ?? declare()
    this.#shared.set(id, name)
    return name
  }
}
