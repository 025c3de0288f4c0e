// Whether, and where, a decorator's checks can move into a function.
import type { NodePath, types } from '@babel/core'
import type { Body } from '../../compiler/src/host.ts'
import { hasParameterProperty, typeScriptNamesIn } from './bindings.ts'
import { child, children } from './syntax.ts'

function membersOf(owner: NodePath): NodePath[] {
  return owner.isClass() ? children(child(owner, 'body'), 'body') : []
}

/** The function that a decorated class or member stands for. */
export function functionOf(owner: NodePath): NodePath | undefined {
  return owner.isMethod()
    ? owner
    : membersOf(owner).find((one) => one.isClassMethod({ kind: 'constructor' }))
}

/** A parameter's name or pattern, and its default. */
export function partsOf(parameter: NodePath): [target: NodePath, initial?: NodePath] {
  if (parameter.isTSParameterProperty()) return partsOf(child(parameter, 'parameter'))
  if (parameter.isRestElement()) return [child(parameter, 'argument')]
  return parameter.isAssignmentPattern()
    ? [child(parameter, 'left'), child(parameter, 'right')]
    : [parameter]
}

/** Whether an expression uses anything that depends on where it stands, given the `hidden` names. */
function isTied(expression: NodePath, hidden: (name: string) => boolean): boolean {
  let tied = false
  function enter(path: NodePath): void {
    const { node } = path
    tied ||= /^(ThisExpression|Super|PrivateName|MetaProperty)$/.test(node.type)
    if (node.type !== 'Identifier' || !(node.name === 'arguments' || hidden(node.name))) return
    if (path.key === 'property' && !(path.parent as types.MemberExpression).computed) return
    tied ||= !path.scope.getBinding(node.name)?.path.find((one) => one.node === expression.node)
  }
  enter(expression)
  expression.traverse({ enter })
  return tied
}

/** None unless it is a method with a plain name, whose body runs at the call. */
function pathTo({ node }: NodePath): string[] | undefined {
  if (node.type !== 'ClassMethod' || node.kind !== 'method' || node.computed) return undefined
  if (node.key.type !== 'Identifier' || node.async || node.generator) return undefined
  if (node.decorators!.length > 1) return undefined
  return node.static ? [node.key.name] : ['prototype', node.key.name]
}

export function bodyFor(decorator: NodePath): Body<NodePath> | undefined {
  const target = decorator.parentPath!
  const isClass = target.isClass() as boolean
  const owner = isClass ? target : target.parentPath!.parentPath
  const [fn, path] = [functionOf(target), isClass ? [] : pathTo(target)]
  if (!fn || !path || !owner?.isClass() || !owner.node.id) return undefined
  const { name } = owner.node.id
  const hidden = (name: string): boolean =>
    fn.scope.hasOwnBinding(name) ||
    hasParameterProperty(fn, name) ||
    typeScriptNamesIn(child(fn, 'body')).has(name)
  if (children(target, 'decorators').at(-1)?.node !== decorator.node || hidden(name))
    return undefined

  // A subclass makes its fields only in `super()`. A member's decorator may add an initialiser.
  const isOfInstance = ({ node }: NodePath): boolean => !(node as types.ClassProperty).static
  const members = isClass && !owner.node.superClass ? membersOf(owner).filter(isOfInstance) : []
  const early = [
    ...children(fn, 'params')
      .map(partsOf)
      .flatMap(([target, initial]) => (target.isIdentifier() ? (initial ?? []) : target)),
    ...members.map((one) => child(one, 'value')).filter(({ node }) => node),
  ]
  const decorators = members
    .flatMap((one) => children(one, 'decorators'))
    .map((one) => child(one, 'expression'))
  return { name, path, early, decorators, accepts: (one) => !isTied(one, hidden) }
}
