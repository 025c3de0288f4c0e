import { isComparison, type Syntax } from '../../compiler/src/host.ts'
import { unwrap } from '../../compiler/src/source/grammar.ts'
import { isProperty, keyText, type Node } from './node.ts'

const WRAPPERS = new Set([
  'ParenthesizedExpression',
  'ChainExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TypeCastExpression',
])

function isNumber({ type, value }: Node): boolean {
  return type.endsWith('Literal') && typeof value === 'number'
}

export function inside(node: Node): Node | undefined {
  if (WRAPPERS.has(node.type)) return node.expression
  if (node.type !== 'SequenceExpression' || node.expressions.length !== 2) return undefined
  return isNumber(node.expressions[0]!) ? node.expressions[1] : undefined
}

function isConst(node: Node | undefined): boolean {
  return !!node && (node.typeAnnotation?.typeName?.name === 'const' || isConst(inside(node)))
}

function memberSyntax({ object, property, computed, optional }: Node): Syntax<Node> {
  const literal = computed ? syntaxOf(property) : undefined
  const key = literal ? literal.is === 'literal' && literal.value : keyText(property)
  if (typeof key !== 'string' && typeof key !== 'number') return { is: 'other' }
  return { is: 'member', object, key, computed: !!computed, optional: !!optional }
}

function keyOf(property: Node): string | undefined {
  const key = isProperty(property) && !property.computed ? keyText(property.key) : undefined
  return key === '__proto__' && !property.shorthand ? undefined : key
}

/** The texts of a template as literals, each with its delimiters. Parsers differ on those. */
function textsOf({ start, quasis }: Node): Node[] {
  const margin = quasis[0]!.start === start ? 0 : 1
  return quasis.map(({ start, end, value }) => {
    const span = start == null || end == null ? {} : { start: start - margin, end: end + margin }
    return { type: 'Literal', value: (value as { cooked: string }).cooked, ...span } as Node
  })
}

export function syntaxOf(expression: Node): Syntax<Node> {
  const node = unwrap({ inside }, expression)
  switch (node.type) {
    case 'Identifier':
      return { is: 'identifier', name: node.name }
    case 'Literal':
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      if (node.regex) return { is: 'regexp', source: node.regex.pattern, flags: node.regex.flags }
      return 'bigint' in node ? { is: 'other' } : { is: 'literal', value: node.value as string }
    case 'NullLiteral':
      return { is: 'literal', value: null }
    case 'RegExpLiteral':
      return { is: 'regexp', source: node.pattern, flags: node.flags }
    case 'TemplateLiteral': {
      const holes = node.expressions
      const parts = textsOf(node).flatMap((text, i) => [text, ...holes.slice(i, i + 1)])
      return holes.length > 0 ? { is: 'template', parts } : syntaxOf(parts[0]!)
    }
    case 'TaggedTemplateExpression': {
      if (node.quasi.expressions.length > 0) return { is: 'other' }
      const { raw } = node.quasi.quasis[0]!.value as { raw: string }
      return { is: 'tagged', tag: node.tag, template: node.quasi, raw: raw.replace(/\r\n?/g, '\n') }
    }
    case 'CallExpression':
    case 'OptionalCallExpression':
      return { is: 'call', callee: node.callee, args: node.arguments }
    case 'NewExpression':
      return { is: 'new', callee: node.callee, args: node.arguments }
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return memberSyntax(node)
    case 'BinaryExpression':
      if (node.operator === '+') return { is: 'sum', parts: [node.left, node.right] }
      return { is: isComparison(node.operator) ? 'boolean' : 'other' }
    case 'UnaryExpression':
      if (node.operator === '-' && isNumber(node.argument)) {
        return { is: 'literal', value: -(node.argument.value as number) }
      }
      return { is: node.operator === '!' ? 'boolean' : 'other' }
    case 'ArrayExpression': {
      const items = node.elements
      if (!items.every((item) => item !== null)) return { is: 'other' }
      return { is: 'array', items, isConst: isConst(expression) }
    }
    case 'ObjectExpression': {
      const keys = node.properties.map(keyOf)
      if (!keys.every((key) => key !== undefined)) return { is: 'other' }
      const items = node.properties.map(({ value }) => value as Node)
      return { is: 'object', keys, items, isConst: isConst(expression) }
    }
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return { is: 'function' }
    case 'ClassExpression':
      return { is: 'class' }
    case 'SpreadElement':
      return { is: 'spread' }
    case 'ThisExpression':
      return { is: 'this' }
    default:
      return { is: 'other' }
  }
}
