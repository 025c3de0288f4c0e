import type { Node } from '../language/tree.ts'
import { checkFrom, type Convert } from './convert.ts'

/** Whether a container that holds the node has to be copied. What a name is may not be known yet. */
export function mayConvert(node: Node | undefined): boolean {
  return !!node?.parses || node?.form === 'reference'
}

/** Makes it a node that builds an output. Named in a check, it is only tested. */
export function parsing(node: Node, build: (node: Node) => Convert): Node {
  node.parses = true
  node.check = checkFrom((value, room) => build(node)(value, room))
  return node
}
