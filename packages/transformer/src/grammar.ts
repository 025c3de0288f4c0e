import type * as ts from 'typescript'
import type { Span } from '../../compiler/src/host.ts'
import type { Grammar } from '../../compiler/src/source/grammar.ts'
import { factOf } from './facts.ts'
import { inside, syntaxOf } from './syntax.ts'
import type { TypeScript } from './typescript.ts'

function childrenOf(ts: TypeScript, node: ts.Node): ts.Node[] {
  // `export { a } from` names nothing of this file.
  if (ts.isExportDeclaration(node) && node.moduleSpecifier) return [node.moduleSpecifier]
  if (ts.isExportSpecifier(node)) return [node.propertyName ?? node.name]
  const { name, propertyName, label } = node as unknown as Record<string, unknown>
  const key = ts.isQualifiedName(node)
    ? node.right
    : !ts.isShorthandPropertyAssignment(node) && name
  const children: ts.Node[] = []
  ts.forEachChild(node, (child) => {
    const isKey = child === key || child === propertyName || child === label
    if (!isKey || !ts.isIdentifier(child)) children.push(child)
  })
  return children
}

function assignedTo(ts: TypeScript, node: ts.Node, parent: ts.Node): string | undefined {
  let target: ts.Node | undefined
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
    target = ts.isPropertyAccessExpression(parent.left) ? parent.left.name : parent.left
  } else if ((parent as ts.VariableDeclaration).initializer === node) {
    target = (parent as ts.NamedDeclaration).name
  }
  return target && (ts.isMemberName(target) || ts.isStringLiteral(target)) ? target.text : undefined
}

function isOperand(ts: TypeScript, node: ts.Node, parent: ts.Node): boolean {
  return (
    (ts.isCallExpression(parent) && parent.expression === node) ||
    ts.isTaggedTemplateExpression(parent) ||
    ts.isTypeOfExpression(parent) ||
    ts.isDeleteExpression(parent)
  )
}

/** Reads one file, in the tree of TypeScript 5, 6 or 7. */
export function grammarFor(ts: TypeScript, file: ts.SourceFile): Grammar<ts.Node> {
  return {
    childrenOf: (node) => childrenOf(ts, node),
    factOf: (node, parent) => factOf(ts, node, parent),
    inside: (node) => inside(ts, node),
    syntaxOf: (node) => syntaxOf(ts, node),
    spanOf(given): Span {
      const node = ts.getOriginalNode(given)
      return node.pos < 0 ? { start: 0, end: 0 } : { start: node.getStart(file), end: node.end }
    },
    itemsOf: (node) =>
      ts.isClassLike(node) ? node.members : ((node as ts.Block).statements ?? []),
    assignedTo: (node, parent) => assignedTo(ts, node, parent),
    isOperand: (node, parent) => isOperand(ts, node, parent),
  }
}
