import type { Field, KindNode, List, Node, Primitive, Range } from './tree.ts'

function printLiteral(value: Primitive): string {
  if (typeof value === 'string') return `"${value.replace(/["\\]/g, '\\$&')}"`
  return Object.is(value, -0) ? '-0' : String(value).replace('Infinity', '1e999')
}

function printRange({ min, max, excluded }: Range): string {
  const isOpen = (limit: number): boolean => excluded.includes(limit)
  const lower = min > -Infinity || isOpen(min) ? printLiteral(min) : ''
  const upper = max < Infinity || isOpen(max) ? printLiteral(max) : ''
  if (!isOpen(min) && !isOpen(max)) return lower && lower === upper ? lower : `${lower}..${upper}`
  const bound = (sign: string, limit: number, text: string): string =>
    text && sign + (isOpen(limit) ? '' : '=') + text
  return [bound('>', min, lower), bound('<', max, upper)].filter(Boolean).join(', ')
}

function printKind({ name, key, member, range }: KindNode): string {
  const members = member ? `<${key ? print(key) + ':' : ''}${print(member)}>` : ''
  return name + members + (range ? `(${printRange(range)})` : '')
}

function printField({ key, optional, member }: Field): string {
  const name = /^[a-z_$][\w$]*$/i.test(key) ? key : printLiteral(key)
  return `${name}${optional ? '?' : ''}: ${print(member)}`
}

function printList({ members, rest }: List): string {
  return [...members.map(print), ...(rest ? [print(rest) + '...'] : [])].join(', ')
}

function printUnion(branches: Node[]): string {
  const options: string[] = []
  for (const option of branches.map(print)) {
    const [last, beforeLast] = [options.at(-1), options.at(-2)]
    if (option === 'undefined' && last === 'null' && beforeLast?.endsWith('?') === false) {
      options.splice(-2, 2, beforeLast + '?')
    } else options.push(option)
  }
  return options.join('|')
}

/** An expression with full names that parses to the same tree. What has no text prints as `$`. */
export function print(node: Node): string {
  switch (node.form) {
    case 'kind':
      return printKind(node)
    case 'literal':
      return printLiteral(node.value)
    case 'pattern':
      return String(node.pattern)
    case 'union':
      return printUnion(node.members)
    case 'not':
      return node.member.form === 'union' ? `!(${print(node.member)})` : `!${print(node.member)}`
    case 'shape':
      return `${node.exact ? 'exact ' : ''}{${node.fields.map(printField).join(', ')}}`
    case 'tuple':
      return `[${printList(node)}]`
    case 'instance':
      return 'instanceof $'
    case 'predicate':
    case 'all':
      return '$'
  }
}
