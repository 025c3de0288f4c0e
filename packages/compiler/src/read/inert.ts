import type { Host } from '../host.ts'
import { fold } from './fold.ts'

/** Whether nobody can tell if an expression was evaluated. */
export function isInert<N>(host: Host<N>, node: N): boolean {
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
      return binding ? binding.is !== 'import' : syntax.name === 'undefined'
    }
    default:
      return fold(host, node) !== undefined
  }
}
