// What a plugin resolves in place of the values that it cannot see: a link for each.
import {
  CONVERSIONS,
  isTransparent,
  MEANINGS,
  nodesIn,
  referenceTo,
} from '../../../runtime/src/tooling.ts'
import type { Class, Conversions, Meanings, Node, Range } from '../../../runtime/src/tooling.ts'
import type { ReferenceNode, Site } from '../../../runtime/src/tooling.ts'
import { hasLinks } from '../link/calls.ts'
import { Link } from '../link/link.ts'
import { isOperand, operandOf, type Operand } from '../operand.ts'

/** A mistake shows only the start of a long text. */
function shortened([text, offset]: Site): Site {
  return [text.slice(0, 201), offset]
}

const isLate = (value: unknown): value is Operand =>
  isOperand(value) && value.role !== 'predicate' && value.role !== 'class'

/** A reference whose meaning only run time can tell. */
export function unknownNode(
  operand: Operand,
  link: Link,
  name?: string,
): ReferenceNode & { link: Link } {
  return { ...referenceTo({ form: 'custom', check: operand as never }, name), link }
}

/** The operand on which it depends what a node is. */
function unknownIn(node: Node): Operand | undefined {
  const unknown = nodesIn(node, isTransparent).find(({ form }) => form === 'custom')
  return unknown && operandOf(unknown)
}

/** `trees` takes those that a link hides. */
export function conversionsFor(links: Link[], trees: Node[]): Conversions {
  function late(link: Link): Link {
    links.push(link)
    return link
  }

  return {
    stepOf(value, name, site, report): Node {
      if (!isOperand(value)) return named(CONVERSIONS.stepOf(value, name, site, report))
      if (value.role === 'predicate') return CONVERSIONS.stepOf(value, name, site, report)
      return unknownNode(
        value,
        late(new Link('stepOf', name, [value, name], shortened(site))),
        name,
      )
    },
    fallbackOf(value, name, site, report): unknown {
      if (!isOperand(value)) return CONVERSIONS.fallbackOf(value, name, site, report)
      return value.role === 'predicate'
        ? value
        : late(new Link('fallbackOf', name, [value, name], shortened(site)))
    },
    readingText(node, optional): Node {
      const unknown = unknownIn(node)
      if (!unknown) return CONVERSIONS.readingText(node, optional)
      trees.push(node)
      return unknownNode(unknown, new Link('readingText', 'text', [optional], undefined, node))
    },
    checkDefault(member, value, site, report): void {
      if (!hasLinks(member)) CONVERSIONS.checkDefault(member, value, site, report)
      else late(new Link('checkDefault', 'default', [value], shortened(site), member))
    },
  }
}

/** A schema of this file can be reached through its value too. */
function named(node: ReferenceNode | Node): ReferenceNode & { link?: Link } {
  const { origin, name } = node as ReferenceNode & { origin?: Operand }
  const link = origin && new Link('link', name ?? 'schema', [origin, name])
  return { ...(node as ReferenceNode), ...(link && { link }) }
}

/** In a parser, the shape of an output cannot be left for run time: it has to `giveUp` there. */
export function meaningsFor(
  links: Link[],
  trees: Node[],
  giveUp?: (operand: Operand) => void,
): Meanings {
  function keyed(key: Node, link: Link): Node | undefined {
    const unknown = unknownIn(key)
    if (!unknown) return undefined
    giveUp?.(unknown)
    trees.push(link.tree!)
    return unknownNode(unknown, link)
  }
  function late<T>(helper: Link['helper'], hint: string, args: unknown[], site?: Site): T {
    links.push(new Link(helper, hint, args, site && shortened(site)))
    return links.at(-1) as T
  }
  return {
    keyOf: (key) =>
      keyed(key, new Link('linkKey', 'key', [], undefined, key)) ?? MEANINGS.keyOf(key),
    recordOf(key, member): Node {
      const parts: Node = { form: 'all', members: [key, member] }
      return (
        keyed(key, new Link('linkRecord', 'record', [], undefined, parts)) ??
        MEANINGS.recordOf(key, member)
      )
    },
    meaningOf(value, name, site, report): ReferenceNode & { link?: Link } {
      if (isLate(value)) {
        const link = late<Link>('link', name ?? 'schema', [value, name], site)
        return unknownNode(value, link, name)
      }
      const seen = isOperand(value) && value.role === 'class' ? class {} : value
      return named(MEANINGS.meaningOf(seen, name, site, report))
    },
    boundOf: (value, name, site, report) =>
      isLate(value)
        ? late('boundOf', name, [value, name], site)
        : MEANINGS.boundOf(value, name, site, report),
    messageOf: (value, name, site, report) =>
      isLate(value)
        ? late('messageOf', name, [value, name], site)
        : MEANINGS.messageOf(value, name, site, report),
    rangeOf(bounds, written, site, report): Range {
      if (bounds.every(([, limit]) => typeof limit === 'number')) {
        return MEANINGS.rangeOf(bounds, written, site, report)
      }
      const link = late('rangeOf', 'range', [bounds, written], site)
      return { ...MEANINGS.rangeOf([], written, site), link } as Range
    },
    classOf(value, name, site, report): Class {
      if (isOperand(value)) value.asClass ??= site ? [name, shortened(site)] : []
      return MEANINGS.classOf(value, name, site, report)
    },
  }
}
