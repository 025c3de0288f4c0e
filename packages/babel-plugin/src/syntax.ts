import type { NodePath, types } from '@babel/core'
import { isComparison, type Span, type Syntax } from '../../compiler/src/host.ts'

const WRAPPERS = /^(Parenthesized|TSAs|TSSatisfies|TSNonNull|TypeCast)Expression$|^TSTypeAssertion$/

export function child(path: NodePath, key: string): NodePath {
  return path.get(key) as NodePath
}

export function children(path: NodePath, key: string): NodePath[] {
  const found = path.get(key)
  return Array.isArray(found) ? found : []
}

/** The expression in one pair of parentheses, `as`, `satisfies`, `!` or `(0, x)`. */
function inside(path: NodePath): NodePath | undefined {
  if (WRAPPERS.test(path.node.type)) return child(path, 'expression')
  const [first, second, third] = path.isSequenceExpression() ? children(path, 'expressions') : []
  return first?.isNumericLiteral() && !third ? second : undefined
}

export function unwrap(path: NodePath): NodePath {
  const inner = inside(path)
  return inner ? unwrap(inner) : path
}

/** The expression with all the wrappers around it. */
export function wrapped(path: NodePath): NodePath {
  return inside(path.parentPath!)?.node === path.node ? wrapped(path.parentPath!) : path
}

/** The text of a key that is not computed. */
export function keyText({ node }: NodePath): string | undefined {
  if (node.type === 'Identifier') return node.name
  if (node.type === 'PrivateName') return `#${node.id.name}`
  return node.type === 'StringLiteral' ? node.value : undefined
}

function isConst(path: NodePath): boolean {
  const { typeAnnotation: type } = path.node as types.TSAsExpression
  const name = type?.type === 'TSTypeReference' && type.typeName
  if (name && name.type === 'Identifier' && name.name === 'const') return true
  const inner = inside(path)
  return !!inner && isConst(inner)
}

function keyOf(property: NodePath): string | undefined {
  if (!property.isObjectProperty({ computed: false })) return undefined
  const { key, shorthand } = property.node
  const text = key.type === 'NumericLiteral' ? String(key.value) : keyText(child(property, 'key'))
  return text === '__proto__' && !shorthand ? undefined : text
}

function memberSyntax(path: NodePath, computed: boolean, optional: boolean): Syntax<NodePath> {
  const member = { is: 'member', object: child(path, 'object'), computed, optional } as const
  if (!computed) return { ...member, key: keyText(child(path, 'property'))! }
  const key = syntaxOf(child(path, 'property'))
  return key.is === 'literal' && key.value !== null && typeof key.value !== 'boolean'
    ? { ...member, key: key.value }
    : { is: 'other' }
}

export function syntaxOf(expression: NodePath): Syntax<NodePath> {
  const path = unwrap(expression)
  const { node } = path
  switch (node.type) {
    case 'Identifier':
      return { is: 'identifier', name: node.name }
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return { is: 'literal', value: node.value }
    case 'NullLiteral':
      return { is: 'literal', value: null }
    case 'RegExpLiteral':
      return { is: 'regexp', source: node.pattern, flags: node.flags }
    case 'TemplateElement':
      return { is: 'literal', value: node.value.cooked! }
    case 'TemplateLiteral': {
      const holes = children(path, 'expressions')
      const parts = children(path, 'quasis').flatMap((text, i) => [text, ...holes.slice(i, i + 1)])
      return holes.length > 0 ? { is: 'template', parts } : syntaxOf(parts[0]!)
    }
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression': {
      const is = node.type === 'NewExpression' ? 'new' : 'call'
      return { is, callee: child(path, 'callee'), args: children(path, 'arguments') }
    }
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return memberSyntax(path, node.computed, !!node.optional)
    case 'BinaryExpression':
      if (node.operator === '+')
        return { is: 'sum', parts: [child(path, 'left'), child(path, 'right')] }
      return { is: isComparison(node.operator) ? 'boolean' : 'other' }
    case 'UnaryExpression':
      if (node.operator === '-' && node.argument.type === 'NumericLiteral') {
        return { is: 'literal', value: -node.argument.value }
      }
      return { is: node.operator === '!' ? 'boolean' : 'other' }
    case 'ArrayExpression':
      if (node.elements.includes(null)) return { is: 'other' }
      return { is: 'array', items: children(path, 'elements'), isConst: isConst(expression) }
    case 'ObjectExpression': {
      const properties = children(path, 'properties')
      const keys = properties.map(keyOf)
      if (!keys.every((key) => key !== undefined)) return { is: 'other' }
      const items = properties.map((one) => child(one, 'value'))
      return { is: 'object', keys, items, isConst: isConst(expression) }
    }
    case 'TaggedTemplateExpression': {
      if (node.quasi.expressions.length > 0) return { is: 'other' }
      const { raw } = node.quasi.quasis[0]!.value
      return { is: 'tagged', tag: child(path, 'tag'), template: child(path, 'quasi'), raw }
    }
    case 'ClassExpression':
      return { is: 'class' }
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return { is: 'function' }
    case 'SpreadElement':
      return { is: 'spread' }
    case 'ThisExpression':
      return { is: 'this' }
    default:
      return { is: 'other' }
  }
}

export function spanOf(expression: NodePath): Span {
  const { type, start, end } = unwrap(expression).node
  if (typeof start !== 'number' || typeof end !== 'number') return { start: 0, end: 0 }
  return { start, end, ...(type === 'TemplateElement' && { start: start - 1, end: end + 1 }) }
}
