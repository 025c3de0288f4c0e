// The one printer of expressions in words: for messages, and with a style of its own for `explain`.
import { VALID_VALUE } from '../issues/fault.ts'
import { cut, escape, show } from '../issues/text.ts'
import { measureOf, type Name } from './kinds.ts'
import { branchesOf, coreOf } from './nodes.ts'
import type { KindNode, Node, ReferenceNode, UnionNode } from './tree.ts'

/** Is shown each node before it is worded, and may word it. `say` gives the words for a part. */
export type Style = (node: Node, say: (part: Node) => string) => string | undefined

/** Schemas that share schemas can double their words at each step, so a longer one is only named. */
const MAX_SPELLED = 2000

const NAMES_IN_WORDS: Partial<Record<Name, string>> = {
  any: 'any non-null value',
  finite: 'finite number',
  record: 'object',
}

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

function few(words: string[]): string {
  return (words.length > 3 ? [...words.slice(0, 3), '...'] : words).join(', ')
}

/**
 * What a message says was expected. A container is named alone, since a bad member has a message
 * of its own, unless it must be told from another: then its contents are spelled out.
 */
export function describe(root: Node, style?: Style): string {
  const schemas = new Map<Node, [words: string, isLong: boolean, classes: number]>()
  let classes = 0
  let depth = 0

  function inner(member: Node): string {
    depth++
    const words = say(member, true)
    const isUnion = !isNamedOnly(member) && coreOf(member).form === 'union'
    depth--
    return isUnion ? `(${words})` : words
  }

  function isNamedOnly(node: Node): boolean {
    return depth > 0 && node.form === 'reference' && !!node.descends
  }

  /** A schema inside another, spelled out. It is worded once, however often it is used. */
  function spelledSchema(target: Node): [words: string, isLong: boolean] {
    const before = classes
    let known = schemas.get(target)
    if (!known) {
      const words = say(target, true)
      const isLong = words.length > MAX_SPELLED
      known = [isLong ? cut(say(target, false), 200) : words, isLong, classes - before]
      schemas.set(target, known)
    }
    classes = before + known[2]
    return [known[0], known[1]]
  }

  function isInnerSchema({ isSchema, descends }: ReferenceNode): boolean {
    return depth > 0 && !!isSchema && !descends
  }

  function union(node: UnionNode, spelled: boolean): string {
    const branches = node.members.flatMap((member) => {
      const staysWhole =
        isNamedOnly(member) ||
        (member.form === 'reference' && isInnerSchema(member) && spelledSchema(member.target())[1])
      return staysWhole ? member : branchesOf(member)
    })
    const words = new Map<unknown, string>()
    for (const [i, branch] of branches.entries()) {
      const before = classes
      const own = say(branch, spelled)
      // Two classes may have one name, and a build cannot tell if they do.
      words.set(classes > before ? i : own, own)
    }
    if (!spelled && words.size < branches.length) return union(node, true)
    return [...words.values()].join(' or ') || 'nothing'
  }

  function say(node: Node, spelled: boolean): string {
    const styled = style?.(node, (part) => say(part, true))
    if (styled !== undefined) return styled
    switch (node.form) {
      case 'kind': {
        const { name, format, key, member } = node
        const contents =
          spelled && member ? ` of ${key ? inner(key) + ' to ' : ''}${inner(member)}` : ''
        return (format?.name ?? NAMES_IN_WORDS[name] ?? name) + describeRange(node) + contents
      }
      case 'literal':
        return show(node.value)
      case 'pattern':
        return `string of format ${escape(cut(`${node.pattern}`, 200))}`
      case 'union':
        return union(node, spelled)
      case 'all':
      case 'both':
        return node.members.map(inner).join(' and ') || 'anything'
      case 'not':
        return `anything other than ${inner(node.member)}`
      case 'shape': {
        if (!spelled) return 'object'
        const fields = node.fields.map(({ key, member }, i) =>
          i < 3 ? `${show(key)}: ${inner(member)}` : '',
        )
        return `{${few(node.others ? [...fields, '...'] : fields)}}`
      }
      case 'tuple': {
        if (!spelled) return 'array'
        const members = node.members.map((member, i) => (i < 3 ? inner(member) : ''))
        return `[${few(node.rest ? [...members, inner(node.rest) + '...'] : members)}]`
      }
      case 'predicate':
      case 'custom':
        return VALID_VALUE
      case 'instance':
        classes++
        return `instance of ${node.title}`
      case 'conversion':
        return node.members[0] ? say(node.members[0], spelled) : 'anything'
      case 'message':
        return say(node.member, spelled)
      case 'reference':
        if (isNamedOnly(node)) return node.name ?? 'object'
        return isInnerSchema(node) ? spelledSchema(node.target())[0] : say(node.target(), spelled)
    }
  }
  return say(root, false)
}
