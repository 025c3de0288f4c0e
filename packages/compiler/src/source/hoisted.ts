// Test runners lift some calls above a file's imports, and Jest refuses a factory that names
// anything of the file. Code in such a call could reach neither a guard nor a helper.
import type { Reading } from '../host.ts'

const RUNNERS = /^(jest|vi|vitest|rs|rstest)$/

/** Whether a call is like `jest.mock(...)` or `vi.hoisted(...)`. */
export function isHoisted<N>(reading: Reading<N>, call: N): boolean {
  let syntax = reading.syntaxOf(call)
  if (syntax.is !== 'call') return false
  let node = syntax.callee
  syntax = reading.syntaxOf(node)
  if (syntax.is !== 'member' || (syntax.key !== 'mock' && syntax.key !== 'hoisted')) return false
  // Such calls chain, and the runner may be a member of its module.
  while (syntax.is === 'member' || syntax.is === 'call') {
    if (syntax.is === 'member' && RUNNERS.test(String(syntax.key))) return true
    node = syntax.is === 'member' ? syntax.object : syntax.callee
    syntax = reading.syntaxOf(node)
  }
  if (syntax.is !== 'identifier') return false
  const binding = reading.bindingOf(node)
  return RUNNERS.test(syntax.name) || (binding?.is === 'import' && RUNNERS.test(binding.name))
}
