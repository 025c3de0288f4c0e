import { measureOf } from './kinds.ts'
import { VALID_VALUE } from '../issues/issue.ts'
import { cut, escape, show } from '../issues/text.ts'
import type { KindNode, Node } from './tree.ts'

function describeRange({ name, range }: KindNode): string {
  if (!range) return ''
  const { min, max, excluded } = range
  const end = (limit: number, sign: string): string =>
    ` ${sign}${excluded.includes(limit) ? '' : '='} ${limit}`
  const ends =
    min === max
      ? ` ${min}`
      : [min > -Infinity && end(min, '>'), max < Infinity && end(max, '<')]
          .filter(Boolean)
          .join(' and')
  const measure = measureOf(name)
  return ends && measure !== 'value' ? ` of ${measure}${ends}` : ends
}

/**
 * What a message says was expected. A container is named alone, since a bad member has a message
 * of its own, unless it must be told from another: then its contents are `spelled` out.
 */
export function describe(node: Node, spelled?: boolean): string {
  const inner = (member: Node): string =>
    member.form === 'union' ? `(${describe(member, true)})` : describe(member, true)
  const few = (words: string[]): string =>
    (words.length > 3 ? [...words.slice(0, 3), '...'] : words).join(', ')

  switch (node.form) {
    case 'kind': {
      const { name, key, member } = node
      const words = { any: 'any non-null value', finite: 'finite number', record: 'object' }
      const contents =
        spelled && member ? ` of ${key ? inner(key) + ' to ' : ''}${inner(member)}` : ''
      return (words[name as 'any'] ?? name) + describeRange(node) + contents
    }
    case 'literal':
      return show(node.value)
    case 'pattern':
      return `string of format ${escape(cut(`${node.pattern}`, 200))}`
    case 'union': {
      const all = node.members.map((branch) => describe(branch, spelled))
      // Two classes may have one name, and a build cannot tell if they do.
      const words = new Map(all.map((word, i) => [word.includes('instance of') ? i : word, word]))
      return spelled || words.size === all.length
        ? [...words.values()].join(' or ')
        : describe(node, true)
    }
    case 'all':
      return node.members.map(inner).join(' and ') || 'anything'
    case 'not':
      return `anything other than ${inner(node.member)}`
    case 'shape':
      return spelled
        ? `{${few(node.fields.map(({ key, member }) => `${show(key)}: ${inner(member)}`))}}`
        : 'object'
    case 'tuple':
      return spelled
        ? `[${few([...node.members.map(inner), ...(node.rest ? [inner(node.rest) + '...'] : [])])}]`
        : 'array'
    case 'predicate':
      return VALID_VALUE
    case 'instance':
      return `instance of ${node.title}`
  }
}
