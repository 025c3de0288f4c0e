import type * as ts from 'typescript'
import type { CallSite, DecoratorSite, Parameter } from '../../compiler/src/host.ts'
import { bodyFor, functionOf } from './bodies.ts'
import type { Scopes } from './scopes.ts'
import { wrapped } from './syntax.ts'
import type { Tree, TypeScript } from './tree.ts'

function assignedTo(ts: TypeScript, parent: ts.Node, node: ts.Node): string | undefined {
  let target: ts.Node | undefined
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
    target = ts.isPropertyAccessExpression(parent.left) ? parent.left.name : parent.left
  } else if (ts.hasOnlyExpressionInitializer(parent) && parent.initializer === node) {
    target = parent.name
  }
  return target && (ts.isMemberName(target) || ts.isStringLiteral(target)) ? target.text : undefined
}

/** None for a call in the middle of an optional chain, which has to stay whole. */
export function callSite(tree: Tree, call: ts.CallExpression): CallSite<ts.Node> | undefined {
  const { ts } = tree
  const next = tree.parentOf(call)
  if (ts.isOptionalChain(call) && ts.isOptionalChain(next) && next.expression === call) return
  const node = wrapped(tree, call)
  const parent = tree.parentOf(node)
  const isOperand =
    (ts.isCallExpression(parent) && parent.expression === node) ||
    ts.isTaggedTemplateExpression(parent) ||
    ts.isTypeOfExpression(parent) ||
    ts.isDeleteExpression(parent)
  return { node: call, assignedTo: assignedTo(ts, parent, node), isOperand }
}

function parametersOf(ts: TypeScript, owner: ts.Node): Parameter[] {
  if (ts.isPropertyDeclaration(owner)) {
    return [{ name: ts.isMemberName(owner.name) ? owner.name.text : undefined, rest: false }]
  }
  const fn = functionOf(ts, owner)
  return (fn?.parameters ?? [])
    .map((one) => ({ name: (one.name as Partial<ts.Identifier>).text, rest: !!one.dotDotDotToken }))
    .filter(({ name }) => name !== 'this')
}

function targetOf(ts: TypeScript, owner: ts.Node): DecoratorSite<ts.Node>['target'] {
  if (ts.isClassLike(owner)) return 'class'
  if (ts.isMethodDeclaration(owner)) return 'method'
  if (ts.isSetAccessor(owner)) return 'setter'
  if (ts.isGetAccessor(owner)) return 'getter'
  if (ts.isParameter(owner)) return 'parameter'
  return ts.isAutoAccessorPropertyDeclaration(owner) ? 'accessor' : 'field'
}

export function decoratorSite(
  scopes: Scopes,
  decorator: ts.Decorator,
  options: ts.CompilerOptions,
): DecoratorSite<ts.Node> {
  const { ts } = scopes.tree
  const owner = scopes.tree.parentOf(decorator)
  return {
    node: decorator.expression,
    target: targetOf(ts, owner),
    parameters: parametersOf(ts, owner),
    into: bodyFor(scopes, decorator),
    mustStay: !!options.emitDecoratorMetadata,
  }
}
