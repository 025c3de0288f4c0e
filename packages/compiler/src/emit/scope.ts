import type { Internal } from '../../../runtime/src/tooling.ts'
import { block, identifier, js, list, type Code } from '../code.ts'
import type { Host } from '../host.ts'
import { Keys } from '../link/key.ts'
import { PASSES } from '../optimise.ts'
import type { Pass } from '../passes/rewrite.ts'

export type Names = Pick<Host<unknown>, 'declares' | 'uniqueName' | 'helper'>

export interface Definition {
  parameters: Code[]
  body: Code[]
}

/**
 * Where the compiler declares things, and how it reaches the rest: the top level of a file, or a
 * frame, which is the body of a function that has the operands of one call.
 */
export class Scope {
  /** Those of a file are hoisted, so they work before it has run, as in a cycle of imports. */
  readonly declarations: Code[] = []
  readonly passes: Pass[]
  /** That of the file. */
  readonly top: Scope
  readonly #names: Names
  readonly #keys: Keys
  readonly #shared = new Map<string, Code>()

  constructor(names: Names, passes = Object.values(PASSES), top?: Scope) {
    this.#names = names
    this.passes = passes
    this.top = top ?? this
    this.#keys = top ? top.#keys : new Keys()
  }

  get isFrame(): boolean {
    return this.top !== this
  }

  frame(): Scope {
    return new Scope(this.#names, this.passes, this.top)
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
    const name = this.#name(hint)
    this.#declare(name, define)
    return name
  }

  /** One function for all the callers with an equal `key`, which is plain data or a tree. */
  shared(hint: string, key: unknown, define: (name: Code) => Definition): Code {
    return this.#once(hint, key, (name) => this.#declare(name, define))
  }

  /** A `var` with no initialiser. */
  variable(hint: string, key: unknown): Code {
    return this.#once(hint, key, (name) => this.declarations.push(js`var ${name};`))
  }

  /** Only in a frame. It comes after the constants that its `value` needs. */
  constant(hint: string, key: unknown, value: () => Code): Code {
    return this.#once(hint, key, (name) => {
      const statement = js`const ${name} = ${value()};`
      this.declarations.push(statement)
    })
  }

  #name(hint: string): Code {
    return identifier(this.#names.uniqueName(hint))
  }

  #declare(name: Code, define: (name: Code) => Definition): void {
    // The place is taken first, so that a guard comes before those that it calls.
    const index = this.declarations.push(name) - 1
    const { parameters, body } = define(name)
    this.declarations[index] = js`function ${name}(${list(parameters)}) ${block(body)}`
  }

  /** The name is known before it is declared, since a guard may call itself. */
  #once(hint: string, key: unknown, declare: (name: Code) => unknown): Code {
    const id = this.#keys.of([hint, key])
    let name = this.#shared.get(id)
    if (!name) {
      name = this.#name(hint)
      this.#shared.set(id, name)
      declare(name)
    }
    return name
  }
}
