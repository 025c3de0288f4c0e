import { membersOf } from './nodes.ts'
import type { Field, KindNode, List, Literal, Node, Range, ShapeNode } from './tree.ts'

function printLiteral(value: Literal): string {
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'string') return `"${value.replace(/["\\]/g, '\\$&')}"`
  return Object.is(value, -0) ? '-0' : String(value).replace('Infinity', '1e999')
}

function printRange({ min, max, excluded, written }: Range): string {
  if (written) return written
  const isOpen = (limit: number): boolean => excluded.includes(limit)
  const lower = min > -Infinity || isOpen(min) ? printLiteral(min) : ''
  const upper = max < Infinity || isOpen(max) ? printLiteral(max) : ''
  if (!isOpen(min) && !isOpen(max)) return lower && lower === upper ? lower : `${lower}..${upper}`
  const bound = (sign: string, limit: number, text: string): string =>
    text && sign + (isOpen(limit) ? '' : '=') + text
  return [bound('>', min, lower), bound('<', max, upper)].filter(Boolean).join(', ')
}

function printKind({ name, format, key, member, range }: KindNode): string {
  const members = member ? `<${key ? print(key) + ':' : ''}${print(member)}>` : ''
  return (format?.name ?? name) + members + (range ? `(${printRange(range)})` : '')
}

function printField({ key, optional, member }: Field): string {
  const name = /^[a-z_$][\w$]*$/i.test(key) ? key : printLiteral(key)
  return `${name}${optional ? '?' : ''}: ${print(member)}`
}

function printShape({ exact, fields, others }: ShapeNode): string {
  const parts = fields.map(printField)
  if (others)
    parts.push(`[key: ${others.key ? print(others.key) : 'string'}]: ${print(others.member)}`)
  return `${exact ? 'exact ' : ''}{${parts.join(', ')}}`
}

/** What a node is printed as, behind what has no text of its own. */
function writtenAs(node: Node): Node {
  if (node.form === 'message') return writtenAs(node.member)
  const isUnnamed = node.form === 'reference' && !node.name && !node.descends
  return isUnnamed ? writtenAs(node.target()) : node
}

/** Beside `&`, `!` or `?`, which bind tighter than the node may. */
function printOperand(node: Node): string {
  const { form } = writtenAs(node)
  return form === 'union' || form === 'both' ? `(${print(node)})` : print(node)
}

function optionsOf(node: Node): Node[] {
  const written = writtenAs(node)
  return written.form === 'union' ? membersOf(written).flatMap(optionsOf) : [written]
}

function printList({ members, rest }: List): string {
  return [...members.map(print), ...(rest ? [print(rest) + '...'] : [])].join(', ')
}

function printUnion(branches: Node[]): string {
  const options: string[] = []
  for (const [i, option] of branches.map(print).entries()) {
    const [last, beforeLast] = [options.at(-1), options.at(-2)]
    const takesMark = beforeLast?.endsWith('?') === false && branches[i - 2]!.form !== 'both'
    if (option === 'undefined' && last === 'null' && takesMark) {
      options.splice(-2, 2, beforeLast + '?')
    } else options.push(option)
  }
  return options.join('|') || 'never'
}

/** An expression for the same values, with kinds in full. What has no text prints as `$`. */
export function print(node: Node): string {
  switch (node.form) {
    case 'kind':
      return printKind(node)
    case 'literal':
      return printLiteral(node.value)
    case 'pattern':
      return String(node.pattern)
    case 'union':
      return printUnion(optionsOf(node))
    case 'both':
      return node.members.map(printOperand).join(' & ')
    case 'not':
      return `!${printOperand(node.member)}`
    case 'shape':
      return printShape(node)
    case 'tuple':
      return `[${printList(node)}]`
    case 'instance':
      return `instanceof ${node.name ?? '$'}`
    case 'message':
      return print(node.member)
    case 'reference':
      return node.name ?? (node.descends ? 'object' : print(node.target()))
    case 'predicate':
    case 'custom':
    case 'conversion':
    case 'all':
      return '$'
  }
}
