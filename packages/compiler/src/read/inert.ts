import type { Reading } from '../host.ts'
import { fold } from './fold.ts'

/** Whether nobody can tell if an expression was evaluated. */
export function isInert<N>(host: Reading<N>, node: N): boolean {
  const syntax = host.syntaxOf(node)
  switch (syntax.is) {
    case 'regexp':
    case 'function':
      return true
    case 'array':
    case 'object':
      return syntax.items.every((item) => isInert(host, item))
    case 'new': {
      const callee = host.syntaxOf(syntax.callee)
      const isCollection = callee.is === 'identifier' && /^(Weak)?(Map|Set)$/.test(callee.name)
      return isCollection && syntax.args.length === 0 && !host.bindingOf(syntax.callee)
    }
    case 'identifier': {
      // A global may be missing, and a host may drop a module whose import is no longer used.
      const binding = host.bindingOf(node)
      if (!binding) return syntax.name === 'undefined'
      return binding.is === 'other' ? !binding.isEarly : binding.is !== 'import'
    }
    case 'literal':
    case 'sum':
    case 'template':
    case 'tagged':
    case 'member':
      return fold(host, node) !== undefined
    case 'this':
    case 'class':
    case 'boolean':
    case 'spread':
    case 'call':
    case 'other':
      return false
  }
}
