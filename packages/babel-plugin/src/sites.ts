import type { NodePath, types } from '@babel/core'
import type { CallSite, DecoratorSite, Parameter } from '../../compiler/src/host.ts'
import { bodyFor, functionOf, partsOf } from './bodies.ts'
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

function parametersOf(owner: NodePath): Parameter[] {
  if (owner.isClassAccessorProperty()) {
    const key = child(owner, 'key')
    return [
      { name: owner.node.computed || key.isLiteral() ? undefined : keyText(key), rest: false },
    ]
  }
  const fn = functionOf(owner)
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

export function decoratorSite(decorator: NodePath): DecoratorSite<NodePath> {
  const owner = decorator.parentPath!
  return {
    node: child(decorator, 'expression'),
    target: targetOf(owner),
    parameters: parametersOf(owner),
    into: bodyFor(decorator),
    mustStay: false,
  }
}
