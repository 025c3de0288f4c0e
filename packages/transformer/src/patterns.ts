import type * as ts from 'typescript'
import type { Bound, Callable, Member } from '../../compiler/src/source/grammar.ts'
import { inside } from './syntax.ts'
import type { TypeScript } from './typescript.ts'

/** Of a pattern that declares, or of a literal that is assigned to. */
function identifiersIn(ts: TypeScript, node: ts.Node): ts.Node[] {
  if (ts.isIdentifier(node)) return [node]
  const { elements, properties } = node as Partial<
    ts.ArrayBindingPattern & ts.ObjectLiteralExpression
  >
  let parts: readonly (ts.Node | undefined)[] = elements ?? properties ?? [inside(ts, node)]
  if (ts.isBindingElement(node) || ts.isShorthandPropertyAssignment(node)) parts = [node.name]
  else if (ts.isPropertyAssignment(node)) parts = [node.initializer]
  else if (ts.isSpreadElement(node) || ts.isSpreadAssignment(node)) parts = [node.expression]
  else if (ts.isBinaryExpression(node)) parts = [node.left]
  return parts.flatMap((part) => (part ? identifiersIn(ts, part) : []))
}

/** The text of a key that is not computed. */
export function keyText(ts: TypeScript, key: ts.Node | undefined): string | undefined {
  if (key && ts.isNumericLiteral(key)) return String(Number(key.text))
  return key && (ts.isMemberName(key) || ts.isStringLiteral(key)) ? key.text : undefined
}

export function boundBy(ts: TypeScript, pattern: ts.Node): Bound<ts.Node>[] {
  if (!ts.isObjectBindingPattern(pattern)) return identifiersIn(ts, pattern).map((id) => ({ id }))
  return pattern.elements.flatMap((node) => {
    const isPlain = !node.dotDotDotToken && !node.initializer
    const key = isPlain ? keyText(ts, node.propertyName ?? node.name) : undefined
    return identifiersIn(ts, node).map((id) =>
      key !== undefined && id === node.name ? { id, property: { node, key } } : { id },
    )
  })
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return !!(node as ts.ClassDeclaration).modifiers?.some((one) => one.kind === kind)
}

export function callableOf(ts: TypeScript, fn: ts.FunctionLikeDeclaration): Callable<ts.Node> {
  return {
    parameters: fn.parameters.map((node) => ({
      node,
      target: node.name,
      bound: boundBy(ts, node.name),
      initial: node.initializer,
      isRest: !!node.dotDotDotToken,
    })),
    body: fn.body,
    isResumable: !!fn.asteriskToken || hasModifier(fn, ts.SyntaxKind.AsyncKeyword),
  }
}

export function memberOf(
  ts: TypeScript,
  node: ts.Node,
  kind: Member<ts.Node>['kind'],
): Member<ts.Node> {
  const { name, initializer } = node as Partial<ts.PropertyDeclaration>
  const member = {
    is: 'member',
    kind,
    key: keyText(ts, name),
    isNamed: !!name && ts.isMemberName(name),
    isStatic: kind === 'block' || hasModifier(node, ts.SyntaxKind.StaticKeyword),
  } as const
  if (kind === 'field' || kind === 'accessor' || kind === 'block') {
    return { ...member, value: initializer }
  }
  return { ...member, callable: callableOf(ts, node as ts.FunctionLikeDeclaration) }
}
