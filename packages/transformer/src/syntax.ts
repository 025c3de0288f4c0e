import type * as ts from 'typescript'
import { isComparison, type Syntax } from '../../compiler/src/host.ts'
import { unwrap } from '../../compiler/src/source/grammar.ts'
import type { TypeScript } from './typescript.ts'

/** The expression in one pair of parentheses, `as`, `satisfies`, `!` or `(0, x)`. */
export function inside(ts: TypeScript, node: ts.Node): ts.Node | undefined {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isPartiallyEmittedExpression(node)
  if (isWrapper) return node.expression
  const isComma =
    ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken
  return isComma && ts.isNumericLiteral(node.left) ? node.right : undefined
}

function isConst(ts: TypeScript, node: ts.Node): boolean {
  const type = ts.isAssertionExpression(node) && node.type
  const name = type && ts.isTypeReferenceNode(type) && type.typeName
  if (name && ts.isIdentifier(name) && name.text === 'const') return true
  const inner = inside(ts, node)
  return !!inner && isConst(ts, inner)
}

function entryOf(ts: TypeScript, property: ts.Node): [string, ts.Node] | undefined {
  if (ts.isShorthandPropertyAssignment(property)) return [property.name.text, property.name]
  if (!ts.isPropertyAssignment(property)) return undefined
  const { name, initializer } = property
  if (ts.isNumericLiteral(name)) return [String(Number(name.text)), initializer]
  const isPlain = (ts.isIdentifier(name) || ts.isStringLiteral(name)) && name.text !== '__proto__'
  return isPlain ? [name.text, initializer] : undefined
}

function binarySyntax(ts: TypeScript, node: ts.BinaryExpression): Syntax<ts.Node> {
  const operator = ts.tokenToString(node.operatorToken.kind)!
  if (operator === '+') return { is: 'sum', parts: [node.left, node.right] }
  return { is: isComparison(operator) ? 'boolean' : 'other' }
}

function memberSyntax(ts: TypeScript, node: ts.AccessExpression): Syntax<ts.Node> {
  const member = {
    is: 'member',
    object: node.expression,
    optional: !!node.questionDotToken,
  } as const
  if (ts.isPropertyAccessExpression(node))
    return { ...member, key: node.name.text, computed: false }
  const key = syntaxOf(ts, node.argumentExpression)
  return key.is === 'literal' && key.value !== null && typeof key.value !== 'boolean'
    ? { ...member, key: key.value, computed: true }
    : { is: 'other' }
}

export function syntaxOf(ts: TypeScript, expression: ts.Node): Syntax<ts.Node> {
  const node = unwrap<ts.Node>({ inside: (one) => inside(ts, one) }, expression)
  const { SyntaxKind } = ts
  if (ts.isIdentifier(node)) return { is: 'identifier', name: node.text }
  if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) {
    return { is: 'literal', value: node.text }
  }
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    const is = ts.isCallExpression(node) ? 'call' : 'new'
    return { is, callee: node.expression, args: [...(node.arguments ?? [])] }
  }
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    return memberSyntax(ts, node)
  }
  if (ts.isNumericLiteral(node)) return { is: 'literal', value: Number(node.text) }
  if (ts.isRegularExpressionLiteral(node)) {
    const end = node.text.lastIndexOf('/')
    return { is: 'regexp', source: node.text.slice(1, end), flags: node.text.slice(end + 1) }
  }
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans.flatMap((span) => [span.expression, span.literal])
    return { is: 'template', parts: [node.head, ...spans] }
  }
  if (ts.isBinaryExpression(node)) return binarySyntax(ts, node)
  if (ts.isArrayLiteralExpression(node) && !node.elements.some(ts.isOmittedExpression)) {
    return { is: 'array', items: [...node.elements], isConst: isConst(ts, expression) }
  }
  if (ts.isObjectLiteralExpression(node)) {
    const entries = node.properties.map((one) => entryOf(ts, one))
    if (!entries.every((entry) => entry !== undefined)) return { is: 'other' }
    const [keys, items] = [entries.map(([key]) => key), entries.map(([, item]) => item)]
    return { is: 'object', keys, items, isConst: isConst(ts, expression) }
  }
  if (ts.isTaggedTemplateExpression(node) && ts.isNoSubstitutionTemplateLiteral(node.template)) {
    const { tag, template } = node
    if (template.pos < 0) return { is: 'other' }
    const raw = (template.rawText ?? template.getText().slice(1, -1)).replace(/\r\n?/g, '\n')
    return { is: 'tagged', tag, template, raw }
  }
  if (ts.isClassExpression(node)) return { is: 'class' }
  if (ts.isPrefixUnaryExpression(node)) {
    if (node.operator === SyntaxKind.ExclamationToken) return { is: 'boolean' }
    if (node.operator === SyntaxKind.MinusToken && ts.isNumericLiteral(node.operand)) {
      return { is: 'literal', value: -Number(node.operand.text) }
    }
  }
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return { is: 'function' }
  if (ts.isSpreadElement(node)) return { is: 'spread' }
  if (node.kind === SyntaxKind.ThisKeyword) return { is: 'this' }
  if (node.kind === SyntaxKind.NullKeyword) return { is: 'literal', value: null }
  if (node.kind === SyntaxKind.TrueKeyword) return { is: 'literal', value: true }
  return node.kind === SyntaxKind.FalseKeyword ? { is: 'literal', value: false } : { is: 'other' }
}
