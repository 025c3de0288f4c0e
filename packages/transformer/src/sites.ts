import type * as ts from 'typescript'
import type { CallSite, Constructor, DecoratorSite, Parameter } from '../../compiler/src/host.ts'
import { isReference } from './bindings.ts'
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

export function constructorOf(
  ts: TypeScript,
  owner: ts.Node,
): ts.ConstructorDeclaration | undefined {
  if (!ts.isClassLike(owner)) return undefined
  return owner.members.filter(ts.isConstructorDeclaration).find(({ body }) => body)
}

function parametersOf(ts: TypeScript, owner: ts.Node): Parameter[] {
  if (ts.isPropertyDeclaration(owner)) {
    return [{ name: ts.isMemberName(owner.name) ? owner.name.text : undefined, rest: false }]
  }
  const fn = ts.isFunctionLike(owner) ? owner : constructorOf(ts, owner)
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

function decoratorsOf(ts: TypeScript, owner: ts.Node): readonly ts.Decorator[] {
  return (ts.canHaveDecorators(owner) && ts.getDecorators(owner)) || []
}

/** Whether an expression uses anything that depends on where it stands, given the `hidden` names. */
function isTied(scopes: Scopes, expression: ts.Node, hidden: (name: string) => boolean): boolean {
  const { tree } = scopes
  const { ts } = tree
  function visit(node: ts.Node): boolean | undefined {
    if (node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword)
      return true
    if (ts.isPrivateIdentifier(node) || ts.isMetaProperty(node)) return true
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit)
    if (!isReference(tree, node) || !(node.text === 'arguments' || hidden(node.text))) return false
    return !scopes.declarationsOf(node).some((one) => tree.isInside(one, expression))
  }
  return !!visit(expression)
}

function into(scopes: Scopes, owner: ts.Node): Constructor<ts.Node> | undefined {
  const { ts } = scopes.tree
  const constructor = constructorOf(ts, owner)
  if (!constructor?.body || !ts.isClassLike(owner) || !owner.name) return undefined
  const { body, parameters } = constructor
  const hidden = (name: string): boolean =>
    [constructor, body].some((scope) => scopes.namesIn(scope).has(name))
  if (hidden(owner.name.text)) return undefined

  // A subclass makes its fields only in `super()`. A member's decorator may add an initialiser.
  const isBase = !owner.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
  const members = isBase
    ? owner.members.filter((one) => !(ts.getCombinedModifierFlags(one) & ts.ModifierFlags.Static))
    : []
  const early = [
    ...parameters.flatMap((one) =>
      ts.isIdentifier(one.name) ? (one.initializer ?? []) : one.name,
    ),
    ...members.flatMap((one) => (ts.isPropertyDeclaration(one) && one.initializer) || []),
  ]
  const decorators = members.flatMap((one) => decoratorsOf(ts, one)).map((one) => one.expression)
  return {
    name: owner.name.text,
    early,
    decorators,
    accepts: (node) => !isTied(scopes, node, hidden),
  }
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
    into: decoratorsOf(ts, owner).at(-1) === decorator ? into(scopes, owner) : undefined,
    mustStay: !!options.emitDecoratorMetadata,
  }
}
