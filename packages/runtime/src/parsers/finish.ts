// Turns a resolved tree into a parser's: it marks the nodes that build an output, and puts readers
// in at each position that a `~` covers.
import { changed, memberOf, unionOf } from '../language/nodes.ts'
import type { AllNode, ConversionNode, Field, Node, ShapeNode } from '../language/tree.ts'
import { nodesIn } from '../language/walk.ts'
import { BROKEN, type Given } from '../resolve/context.ts'
import { whenWhole } from '../resolve/definitions.ts'
import { combine, joinFields } from '../resolve/derive.ts'
import { buildConvert } from './build.ts'
import type { Conversions, Written } from './converter.ts'
import { mayConvert, parsing } from './marks.ts'

const LATER_PART = ' Only the first part converts: write "|>" for a later step.'

/** A `~` as it is written, which stands for the readers that are still to be put in. */
export function tilde(member: Node): Node {
  return {
    form: 'conversion',
    how: 'text',
    reads: 'entries',
    members: [member],
    isWritten: true,
  } as Node
}

function isTilde(node: Node): node is ConversionNode {
  return 'isWritten' in node
}

function isOpenShape(node: Node): boolean {
  return node.form === 'shape' && !node.exact && !node.others
}

/** `givesObject`, as far as the text shows it. A name may be anything. */
function mayBeShape(node: Node): boolean {
  if (node.form === 'message') return mayBeShape(node.member)
  if (node.form === 'union') return node.members.every(mayBeShape)
  const goesOn =
    node.form === 'both' ||
    node.form === 'all' ||
    (node.form === 'conversion' && node.how === 'text')
  if (goesOn) return !!node.members[0] && mayBeShape(node.members[0])
  return node.form === 'shape' || node.form === 'reference'
}

export function finish(root: Node, given: Given, conversions: Conversions, written: Written): Node {
  const mark = (node: Node): Node => parsing(node, buildConvert)
  const markIf = (node: Node, parts: (Node | undefined)[]): Node =>
    parts.some(mayConvert) ? mark(node) : node

  function readingText(node: Node, optional: boolean): Node {
    return whenWhole(node, given, () => conversions.readingText(node, optional))
  }

  /** The whole value, a field or a member. */
  function position(node: Node, isText: boolean, optional = false): Node {
    if (isTilde(node)) return position(node.members[0]!, true, optional)
    const result = visit(node, isText)
    return isText ? readingText(result, optional) : result
  }

  function part(node: Node, isText: boolean): Node {
    if (!isTilde(node)) return visit(node, isText)
    return isText ? part(node.members[0]!, true) : position(node, true)
  }

  /** A part that only checks may hold no conversion of its own. */
  function checking(node: Node): Node {
    for (const one of nodesIn(node, ({ form }) => form !== 'reference')) {
      const site = written.sites.get(one)
      if (site) given.report({ code: 'misplaced-conversion', hint: LATER_PART, site })
    }
    return node
  }

  function shape(node: ShapeNode, isText: boolean): Node {
    const fields = node.fields.map((field): Field => {
      const { optional = false, readsText = false } = field
      const member = position(memberOf(field), isText || (readsText && optional), optional)
      return {
        ...field,
        defined: false,
        member,
        readsText: readsText || isText || isTilde(field.member),
      }
    })
    const { key, member } = node.others ?? {}
    const others = member && { key: key && position(key, false), member: position(member, isText) }
    return mark(changed(node, { fields, others }))
  }

  function joined(node: AllNode, isText: boolean): Node {
    if (node.members.length > 1 && node.members.every(isOpenShape)) {
      const parts = node.members.map((one): [Node, () => Node] => [one, (): Node => BROKEN])
      return visit(unionOf(combine({ form: 'shape', fields: [] }, parts, joinFields)!), isText)
    }
    const members = node.members.map((one, i) =>
      i === 0 || mayBeShape(one) ? part(one, isText) : checking(one),
    )
    return markIf(changed(node, { members }), members)
  }

  function conversion(node: ConversionNode & Node, isText: boolean): Node {
    const members = node.members.map((member) => part(member, isText))
    const result = mark(changed(node, { members }))
    const site = written.sites.get(node)
    if (site) written.sites.set(result, site)
    if (site && written.literals.delete(node) && node.how === 'default') {
      const member = isText ? readingText(members[0]!, false) : members[0]!
      const check = (): void => conversions.checkDefault(member, node.value, site, given.report)
      // Last of all, when every tree that it may lead to is there.
      given.later.push(() => given.later.push(check))
    }
    return result
  }

  function visit(node: Node, isText: boolean): Node {
    if (node.parses && !isText) return node
    const member = (one: Node): Node => position(one, isText)
    switch (node.form) {
      case 'kind': {
        if (!node.member) return node
        const parts = { key: node.key && position(node.key, false), member: member(node.member) }
        return markIf(changed(node, parts), [parts.key, parts.member])
      }
      case 'tuple': {
        const parts = { members: node.members.map(member), rest: node.rest && member(node.rest) }
        return markIf(changed(node, parts), [...parts.members, parts.rest])
      }
      case 'shape':
        return shape(node, isText)
      case 'union': {
        const members = node.members.map((one) => part(one, isText))
        return markIf(changed(node, { members }), members)
      }
      case 'all':
      case 'both':
        return joined(node, isText)
      case 'message': {
        const inner = part(node.member, isText)
        return markIf(changed(node, { member: inner }), [inner])
      }
      case 'conversion':
        return node.how === 'step' ? node : conversion(node, isText)
      case 'not':
        return checking(node)
      case 'literal':
      case 'pattern':
      case 'predicate':
      case 'instance':
      case 'custom':
      case 'reference':
        return node
    }
  }
  return position(root, false)
}
