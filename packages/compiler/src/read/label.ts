import { show } from '../../../runtime/src/tooling.ts'
import type { Host } from '../host.ts'

/** The text of an identifier or a chain of properties, the same however it is laid out. */
export function sourceLabel<N>(host: Host<N>, node: N): string | undefined {
  const syntax = host.syntaxOf(node)
  if (syntax.is === 'identifier') return syntax.name
  if (syntax.is === 'this') return 'this'
  if (syntax.is !== 'member') return undefined
  const { key, computed, optional } = syntax
  const object = sourceLabel(host, syntax.object)
  const access = computed
    ? `${optional ? '?.' : ''}[${show(key)}]`
    : `${optional ? '?' : ''}.${key}`
  return object && object + access
}
