import type { Bound, Callable, Member, Parameter } from '../../compiler/src/source/grammar.ts'
import { functionOf, isProperty, keyText, type Node } from './node.ts'
import { inside } from './syntax.ts'

function identifiersIn(pattern: Node | null): Node[] {
  if (!pattern) return []
  if (pattern.type === 'Identifier') return [pattern]
  if (pattern.type === 'ArrayPattern') return pattern.elements.flatMap(identifiersIn)
  if (pattern.type === 'ObjectPattern') return pattern.properties.flatMap(identifiersIn)
  if (pattern.type === 'AssignmentPattern') return identifiersIn(pattern.left)
  if (pattern.type === 'RestElement') return identifiersIn(pattern.argument)
  return identifiersIn(isProperty(pattern) ? (pattern.value as Node) : (inside(pattern) ?? null))
}

export function boundBy(pattern: Node): Bound<Node>[] {
  return (pattern.type === 'ObjectPattern' ? pattern.properties : [pattern]).flatMap((node) => {
    const key = isProperty(node) && !node.computed ? keyText(node.key) : undefined
    return identifiersIn(node).map((id) =>
      key !== undefined && id === node.value ? { id, property: { node, key } } : { id },
    )
  })
}

function parameterOf(node: Node): Parameter<Node> {
  const whole = node.type === 'TSParameterProperty' ? node.parameter : node
  const isRest = whole.type === 'RestElement'
  const initial = whole.type === 'AssignmentPattern' ? whole.right : undefined
  const target = isRest ? whole.argument : initial ? whole.left : whole
  return { node, target, bound: boundBy(target), initial, isRest }
}

export function callableOf({ params, body, async, generator }: Node): Callable<Node> {
  const isResumable = !!(async || generator)
  return { parameters: params.map(parameterOf), body: (body as Node) ?? undefined, isResumable }
}

const KINDS: Record<string, Member<Node>['kind']> = { get: 'getter', set: 'setter' }

export function memberOf(node: Node): Member<Node> {
  const isPrivate = node.key.type.startsWith('Private')
  const member = {
    is: 'member',
    key: node.computed ? undefined : keyText(node.key),
    isNamed: !node.computed && (isPrivate || node.key.type === 'Identifier'),
    isStatic: !!node.static,
  } as const
  const fn = functionOf(node)
  if (fn) {
    const kind = node.kind === 'constructor' ? node.kind : (KINDS[node.kind] ?? 'method')
    return { ...member, kind, callable: callableOf(fn) }
  }
  const kind = node.type.includes('Accessor') ? 'accessor' : 'field'
  return { ...member, kind, value: (node.value as Node | null) ?? undefined }
}
