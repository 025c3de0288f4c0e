import { exportsOf, type Form } from '../entry-points.ts'
import type { Reading } from '../host.ts'
import type { Options } from '../options.ts'

/** How a file loads a module, and so how it can load another. */
export type Style = 'import' | 'import-equals' | 'require'

export interface Callee {
  form: Form
  style: Style
}

const MAX_STEPS = 8

/** A module, or one of its exports. */
interface Origin {
  specifier: string
  name: string | undefined
  style: Style
}

/** The specifier of a call of the global `require`. */
export function requiredBy<N>(host: Reading<N>, node: N): string | undefined {
  const call = host.syntaxOf(node)
  if (call.is !== 'call' || call.args.length !== 1) return undefined
  const callee = host.syntaxOf(call.callee)
  if (callee.is !== 'identifier' || callee.name !== 'require') return undefined
  const specifier = host.syntaxOf(call.args[0]!)
  if (specifier.is !== 'literal' || host.bindingOf(call.callee)) return undefined
  return String(specifier.value)
}

function memberOf(origin: Origin | undefined, key: string | number): Origin | undefined {
  return origin && origin.name === undefined ? { ...origin, name: String(key) } : undefined
}

/** `steps` ends a chain of constants that leads back to itself. */
function originOf<N>(host: Reading<N>, node: N, steps: number): Origin | undefined {
  if (steps === 0) return undefined
  const syntax = host.syntaxOf(node)
  if (syntax.is === 'member') return memberOf(originOf(host, syntax.object, steps - 1), syntax.key)
  if (syntax.is !== 'identifier') {
    const specifier = requiredBy(host, node)
    return specifier ? { specifier, name: undefined, style: 'require' } : undefined
  }
  const binding = host.bindingOf(node)
  if (binding?.is === 'import') {
    const { specifier, name } = binding
    const style = name === '=' ? 'import-equals' : 'import'
    return { specifier, name: name === '*' || name === '=' ? undefined : name, style }
  }
  if (binding?.is !== 'const' && binding?.is !== 'let') return undefined
  const origin = originOf(host, binding.value, steps - 1)
  return binding.key === undefined ? origin : memberOf(origin, binding.key)
}

/** The specifier of the module that an expression is, or is an export of. */
export function moduleOf<N>(host: Reading<N>, node: N): string | undefined {
  return originOf(host, node, MAX_STEPS)?.specifier
}

/** Which of our functions an expression is, going by its import. */
export function readCallee<N>(host: Reading<N>, options: Options, node: N): Callee | undefined {
  const origin = originOf(host, node, MAX_STEPS)
  const exports = origin && exportsOf(origin.specifier, options)
  if (!exports) return undefined
  // `require` gives the default export itself.
  const name = origin.name ?? (origin.style === 'import' ? '*' : 'default')
  const form = Object.hasOwn(exports, name) ? exports[name] : undefined
  return form && { form, style: origin.style }
}
