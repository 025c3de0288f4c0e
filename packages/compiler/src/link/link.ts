// A link stands in a tree for what only run time can tell: the meaning of a name, a bound, a range
// with such a bound, or a message. It is a call of the helper that the interpreter would ask too.
import type { Node, Sign, Site } from '../../../runtime/src/tooling.ts'

type Helper =
  | ('link' | 'boundOf' | 'rangeOf' | 'messageOf' | 'linkKey' | 'linkRecord')
  | ('stepOf' | 'fallbackOf' | 'readingText' | 'checkDefault')

export class Link {
  constructor(
    readonly helper: Helper,
    /** For the constant that holds its result. */
    readonly hint: string,
    /** Plain data, with operands and other links in it. */
    readonly args: unknown[],
    /** The helper's last argument, where it may find a mistake. */
    readonly site?: Site,
    /** Its first argument, where that is a tree. */
    readonly tree?: Node,
  ) {}
}

export type LinkedBound = [sign: Sign, limit: number | Link]

/** The link that a node holds itself. That of a reference is needed only if it is to be called. */
export function linkIn(node: Node): Link | undefined {
  const holder = node.form === 'kind' ? node.range : node
  const own =
    node.form === 'message'
      ? node.text
      : node.form === 'conversion' && 'value' in node && node.value
  const link = own || (holder as { link?: Link } | undefined)?.link
  return link instanceof Link ? link : undefined
}

/** The bounds of a range that is a link. */
export function boundsIn({ args: [bounds] }: Link): LinkedBound[] {
  return bounds as LinkedBound[]
}
