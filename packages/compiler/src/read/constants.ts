// The values that a file shows in full, and that no code can change.
import { isClass } from '../../../runtime/src/tooling.ts'
import type { Host } from '../host.ts'
import type { Operand } from '../operand.ts'
import { definitionOf, fold } from './fold.ts'

export function patternOf<N>(host: Host<N>, definition: N): RegExp | undefined {
  const syntax = host.syntaxOf(definition)
  if (syntax.is !== 'regexp') return undefined
  try {
    return new RegExp(syntax.source, syntax.flags)
  } catch {
    // It may be written for a newer engine than the one that builds.
    return undefined
  }
}

/** An enum, or an array or object of constants that is written in place or is `as const`. */
export function listOf<N>(host: Host<N>, node: N): object | undefined {
  const definition = definitionOf(host, node)
  const syntax = host.syntaxOf(definition)
  if (syntax.is === 'identifier') {
    const binding = host.bindingOf(definition)
    return binding?.is === 'enum' ? binding.values : undefined
  }
  if (syntax.is !== 'array' && syntax.is !== 'object') return undefined
  if (definition !== node && !syntax.isConst) return undefined
  const constants = syntax.items.map((item) => fold(host, item))
  if (constants.includes(undefined)) return undefined
  const values = constants.map((constant) => constant!.value)
  if (syntax.is === 'array') return values
  return Object.fromEntries(syntax.keys.map((key, i) => [key, values[i]]))
}

/** What the source shows of a value that exists only at run time. */
export function roleOf<N>(host: Host<N>, definition: N): Operand['role'] {
  const syntax = host.syntaxOf(definition)
  if (syntax.is === 'boolean') return 'verdict'
  const binding = syntax.is === 'identifier' ? host.bindingOf(definition) : syntax
  if (binding?.is === 'function') return 'predicate'
  const isBuiltIn =
    !binding && syntax.is === 'identifier' && isClass(Reflect.get(globalThis, syntax.name))
  return isBuiltIn || binding?.is === 'class' ? 'class' : 'unknown'
}
