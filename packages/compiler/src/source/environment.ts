import type { Bound } from './grammar.ts'
import type { Place } from './outline.ts'

export interface Declaration<N> {
  kind:
    | 'var'
    | 'let'
    | 'const'
    | 'using'
    | 'parameter'
    | 'function'
    | 'class'
    | 'enum'
    | 'namespace'
    | 'import'
    | 'other'
  place: Place<N>
  bound: Bound<N> | undefined
}

export interface Variable<N> {
  environment: Environment<N>
  declarations: Declaration<N>[]
  /** Every identifier that may refer to it, in types too. */
  uses: Place<N>[]
  isReassigned: boolean
}

export interface Resolution<N> {
  /** None for a global. */
  variable: Variable<N> | undefined
  /** False where something nearer may have the name, at run time or in some host. */
  isCertain: boolean
}

/** `initialiser` is that of an instance's field. `namespace` is also the inside of an enum. */
type Kind = 'file' | 'block' | 'switch' | 'parameters' | 'body' | 'initialiser' | 'namespace'

/** The names that one part of a file declares for the code inside it. */
export class Environment<N> {
  readonly variables = new Map<string, Variable<N>>()
  /** Names that it may or may not have. */
  readonly doubts = new Set<string>()
  /** Whether it may have any name: it is a `with`, or `eval` can declare in it. */
  isOpen = false
  /** Whether it is in a `declare`. */
  isAmbient: boolean
  /** What a namespace or an enum shows to the other `parts` that it may be merged with. */
  readonly exports = new Set<string>()
  parts: Environment<N>[] = []

  constructor(
    readonly kind: Kind,
    readonly place: Place<N>,
    readonly parent?: Environment<N>,
  ) {
    this.isAmbient = !!parent?.isAmbient
  }

  /** Where a `var` goes. */
  get home(): Environment<N> {
    return this.kind === 'block' || this.kind === 'switch' ? this.parent!.home : this
  }

  /** Whether its code runs later than the code around it. */
  get isDeferred(): boolean {
    return this.kind === 'parameters' || this.kind === 'initialiser'
  }

  declare(name: string, declaration: Declaration<N>): Variable<N> {
    let variable = this.variables.get(name)
    if (!variable) {
      variable = { environment: this, declarations: [], uses: [], isReassigned: false }
      this.variables.set(name, variable)
    }
    variable.declarations.push(declaration)
    return variable
  }

  /** TypeScript lets the parts of a namespace see each other's exports, and Babel does not. */
  mayHave(name: string): boolean {
    if (this.isOpen || this.doubts.has(name)) return true
    if (this.variables.has(name) && !this.exports.has(name)) return false
    return this.parts.some((part) => part !== this && part.exports.has(name))
  }
}

export function resolve<N>(name: string, from: Environment<N>): Resolution<N> {
  let isCertain = true
  for (let at: Environment<N> | undefined = from; at; at = at.parent) {
    isCertain &&= !at.mayHave(name)
    const variable = at.variables.get(name)
    if (variable?.declarations.some(({ kind }) => kind !== 'namespace'))
      return { variable, isCertain }
    // A namespace that has only types hides nothing.
    if (variable) isCertain = false
  }
  return { variable: undefined, isCertain }
}
