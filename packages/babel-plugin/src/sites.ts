import type { NodePath, types } from '@babel/core'
import type { CallSite, Constructor, DecoratorSite, Parameter } from '../../compiler/src/host.ts'
import { hasParameterProperty, typeScriptNamesIn } from './bindings.ts'
import { child, children, keyText, wrapped } from './syntax.ts'

function assignedTo({ parentPath, key }: NodePath): string | undefined {
  const parent = parentPath!
  let target: NodePath | undefined
  if (parent.isVariableDeclarator()) target = child(parent, 'id')
  else if (parent.isAssignmentExpression({ operator: '=' }) || parent.isAssignmentPattern()) {
    const left = child(parent, 'left')
    target = left.isMemberExpression({ computed: false }) ? child(left, 'property') : left
  } else if (
    parent.isProperty() &&
    key === 'value' &&
    !(parent.node as types.ObjectProperty).computed
  ) {
    target = child(parent, 'key')
  }
  return target && keyText(target)
}

/** None for a call in the middle of an optional chain, which has to stay whole. */
export function callSite(call: NodePath): CallSite<NodePath> | undefined {
  const isFirst = call.key === 'object' || call.key === 'callee'
  if (call.isOptionalCallExpression() && isFirst && call.parent.type.startsWith('Optional')) return
  const path = wrapped(call)
  const { parent, key } = path
  const isOperand =
    (key === 'callee' && parent.type !== 'NewExpression') ||
    key === 'tag' ||
    (parent.type === 'UnaryExpression' && /^(typeof|delete)$/.test(parent.operator))
  return { node: call, assignedTo: assignedTo(path), isOperand }
}

function membersOf(owner: NodePath): NodePath[] {
  return owner.isClass() ? children(child(owner, 'body'), 'body') : []
}

export function constructorOf(owner: NodePath): NodePath | undefined {
  return membersOf(owner).find((one) => one.isClassMethod({ kind: 'constructor' }))
}

/** A parameter's name or pattern, and its default. */
function partsOf(parameter: NodePath): [target: NodePath, initial?: NodePath] {
  if (parameter.isTSParameterProperty()) return partsOf(child(parameter, 'parameter'))
  if (parameter.isRestElement()) return [child(parameter, 'argument')]
  return parameter.isAssignmentPattern()
    ? [child(parameter, 'left'), child(parameter, 'right')]
    : [parameter]
}

function parametersOf(owner: NodePath): Parameter[] {
  if (owner.isClassAccessorProperty()) {
    const key = child(owner, 'key')
    return [
      { name: owner.node.computed || key.isLiteral() ? undefined : keyText(key), rest: false },
    ]
  }
  const fn = owner.isMethod() ? owner : constructorOf(owner)
  return (fn ? children(fn, 'params') : [])
    .map((one) => ({ name: keyText(partsOf(one)[0]), rest: one.isRestElement() }))
    .filter(({ name }) => name !== 'this')
}

function targetOf(owner: NodePath): DecoratorSite<NodePath>['target'] {
  if (owner.isClass()) return 'class'
  if (owner.isMethod())
    return ({ get: 'getter', set: 'setter' } as const)[owner.node.kind as 'get'] ?? 'method'
  if (owner.isClassAccessorProperty()) return 'accessor'
  return owner.isProperty() ? 'field' : 'parameter'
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

function into(owner: NodePath): Constructor<NodePath> | undefined {
  const constructor = constructorOf(owner)
  if (!constructor || !owner.isClass() || !owner.node.id) return undefined
  const { name } = owner.node.id
  const hidden = (name: string): boolean =>
    constructor.scope.hasOwnBinding(name) ||
    hasParameterProperty(constructor, name) ||
    typeScriptNamesIn(child(constructor, 'body')).has(name)
  if (hidden(name)) return undefined

  // A subclass makes its fields only in `super()`. A member's decorator may add an initialiser.
  const isOfInstance = ({ node }: NodePath): boolean => !(node as types.ClassProperty).static
  const members = owner.node.superClass ? [] : membersOf(owner).filter(isOfInstance)
  const early = [
    ...children(constructor, 'params')
      .map(partsOf)
      .flatMap(([target, initial]) => (target.isIdentifier() ? (initial ?? []) : target)),
    ...members.map((one) => child(one, 'value')).filter(({ node }) => node),
  ]
  const decorators = members
    .flatMap((one) => children(one, 'decorators'))
    .map((one) => child(one, 'expression'))
  return { name, early, decorators, accepts: (path) => !isTied(path, hidden) }
}

export function decoratorSite(decorator: NodePath): DecoratorSite<NodePath> {
  const owner = decorator.parentPath!
  const isInnermost = children(owner, 'decorators').at(-1)?.node === decorator.node
  return {
    node: child(decorator, 'expression'),
    target: targetOf(owner),
    parameters: parametersOf(owner),
    into: isInnermost ? into(owner) : undefined,
    mustStay: false,
  }
}
