// What the declarations of a name make of it, whenever they have run.
import type { Binding, Syntax } from '../host.ts'
import type { Declaration, Variable } from './environment.ts'
import type { Grammar } from './grammar.ts'

const OTHER = { is: 'other' } as const

/** The one declaration that gives a variable its value, if only one does. */
export function declarationOf<N>({ declarations }: Variable<N>): Declaration<N> | undefined {
  if (declarations.length === 1) return declarations[0]
  // Beside a value of the file, an import is a type. A namespace has only types, or adds members.
  const own = declarations.filter(({ kind }) => kind !== 'import' && kind !== 'namespace')
  const isMergedEnum = own[0]?.kind === 'enum' && declarations.some((d) => d.kind === 'namespace')
  return own.length === 1 && !isMergedEnum ? own[0] : undefined
}

function enumValues<N>(initialisers: (Syntax<N> | undefined)[]): (string | number)[] | undefined {
  const values: (string | number)[] = []
  for (const syntax of initialisers) {
    const last = values.at(-1) ?? -1
    const next = typeof last === 'number' ? last + 1 : undefined
    const value = syntax ? syntax.is === 'literal' && syntax.value : next
    if (typeof value !== 'string' && typeof value !== 'number') return undefined
    values.push(value)
  }
  return values
}

/** The text of a module's specifier. */
export function specifierOf<N>(grammar: Grammar<N>, source: N): string {
  const syntax = grammar.syntaxOf(source)
  return syntax.is === 'literal' ? String(syntax.value) : ''
}

export function bindingFor<N>(
  grammar: Grammar<N>,
  variable: Variable<N>,
  hasEval: boolean,
): Binding<N> {
  const declaration = declarationOf(variable)
  if (!declaration) return OTHER
  const { kind, place, bound } = declaration
  const { fact } = place
  if (fact?.is === 'import') {
    const { name, isType } = fact.parts.find(({ id }) => id === bound?.id)!
    return isType ? OTHER : { is: 'import', specifier: specifierOf(grammar, fact.source), name }
  }
  if (variable.isReassigned || (hasEval && kind !== 'const' && kind !== 'enum')) return OTHER
  if (kind === 'function' || kind === 'class') return { is: kind }
  if (kind === 'enum' && fact?.is === 'enum') {
    const entries = fact.members.flatMap(({ key, value }) => (value ? [[key, value] as const] : []))
    const values = enumValues(fact.members.map(({ value }) => value && grammar.syntaxOf(value)))
    return { is: 'enum', members: new Map(entries), values }
  }
  if (fact?.is !== 'variable' || !fact.value || kind === 'using') return OTHER
  const binding = { is: kind === 'const' ? 'const' : 'let', value: fact.value } as const
  if (bound?.id === fact.target) return binding
  return bound?.property ? { ...binding, key: bound.property.key } : OTHER
}
