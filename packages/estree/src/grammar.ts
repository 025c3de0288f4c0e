import type { Span } from '../../compiler/src/host.ts'
import type { Grammar } from '../../compiler/src/source/grammar.ts'
import { childrenOf, itemsOf, startOf } from './children.ts'
import { factOf } from './facts.ts'
import { keyText, type Node } from './node.ts'
import { inside, syntaxOf } from './syntax.ts'

function spanOf(node: Node): Span {
  const start = startOf(node)
  return start === undefined || node.end == null ? { start: 0, end: 0 } : { start, end: node.end }
}

function assignedTo(node: Node, parent: Node): string | undefined {
  const { type, left } = parent
  let target: Node | undefined
  if (type === 'VariableDeclarator' || type === 'TSEnumMember') target = parent.id!
  else if (
    type === 'AssignmentPattern' ||
    (type === 'AssignmentExpression' && parent.operator === '=')
  ) {
    target = left.type === 'MemberExpression' && !left.computed ? left.property : left
  } else if (parent.value === node && !parent.computed) target = parent.key
  return target && typeof target.value !== 'number' ? keyText(target) : undefined
}

function isOperand(node: Node, { type, callee, tag, operator }: Node): boolean {
  if (type === 'UnaryExpression') return operator === 'typeof' || operator === 'delete'
  return tag === node || (callee === node && type !== 'NewExpression')
}

/** Reads the trees of Oxc and of Babel. */
export const estree: Grammar<Node> = {
  childrenOf,
  factOf,
  inside,
  syntaxOf,
  spanOf,
  itemsOf,
  assignedTo,
  isOperand,
}
