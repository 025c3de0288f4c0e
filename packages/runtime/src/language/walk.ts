import type { Node } from './tree.ts'

/** The one list of what each form holds. */
export function childrenOf(node: Node): (Node | undefined)[] {
  switch (node.form) {
    case 'kind':
      return [node.key, node.member]
    case 'not':
    case 'message':
      return [node.member]
    case 'union':
    case 'all':
    case 'both':
    case 'conversion':
      return node.members
    case 'shape':
      return [...node.fields.map(({ member }) => member), node.others?.key, node.others?.member]
    case 'tuple':
      return [...node.members, node.rest]
    case 'reference':
      return [node.target()]
    case 'literal':
    case 'pattern':
    case 'predicate':
    case 'instance':
    case 'custom':
      return []
  }
}

/** A node and all that it holds, each once, as far as `enters` lets the walk go. */
export function nodesIn(root: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const found = new Set([root])
  for (const node of found) {
    if (!enters(node)) continue
    for (const child of childrenOf(node)) if (child) found.add(child)
  }
  return [...found]
}
