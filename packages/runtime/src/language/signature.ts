// What a signature's trees say about a call.
import { cut, escape } from '../issues/text.ts'
import { targetOf, unionOf } from './nodes.ts'
import { print } from './print.ts'
import type { List, Node } from './tree.ts'

export function joinLists(lists: List[]): List {
  return { ...lists.at(-1), members: lists.flatMap((list) => list.members) }
}

/** Whether undefined passes; no answer where only the user's code could tell. */
export function acceptsUndefined(node: Node): boolean | undefined {
  switch (node.form) {
    case 'kind':
      return node.name === 'undefined'
    case 'predicate':
    case 'custom':
    case 'conversion':
      return undefined
    case 'not': {
      const answer = acceptsUndefined(node.member)
      return answer === undefined ? answer : !answer
    }
    case 'union':
    case 'all':
    case 'both': {
      const decisive = node.form === 'union'
      const answers = node.members.map(acceptsUndefined)
      if (answers.includes(decisive)) return decisive
      return answers.includes(undefined) ? undefined : !decisive
    }
    case 'message':
      return acceptsUndefined(node.member)
    case 'reference':
      return acceptsUndefined(targetOf(node))
    case 'literal':
    case 'pattern':
    case 'shape':
    case 'tuple':
    case 'instance':
      return false
  }
}

/** Arguments up to the last one that is sure to reject undefined. */
export function requiredCount({ members }: List): number {
  return members.map(acceptsUndefined).lastIndexOf(false) + 1
}

/** The member of each promise among the branches, with the message that covers it. */
function resolvedIn(node: Node): (Node | undefined)[] {
  if (node.form === 'union') return node.members.flatMap(resolvedIn)
  if (node.form === 'message') {
    return resolvedIn(node.member).map((member) => member && { ...node, member })
  }
  // Only the signature's own text can say what a promise resolves to.
  if (node.form === 'reference') return node.name ? [] : resolvedIn(node.target())
  return node.form === 'kind' && node.name === 'promise' ? [node.member] : []
}

/** What a returned promise must resolve to, if the return type says. */
export function resolvedType(result: Node): Node | undefined {
  const resolved = resolvedIn(result)
  const isTold = resolved.length > 0 && resolved.every((member) => member !== undefined)
  return isTold ? unionOf(resolved) : undefined
}

/** How a message of `fnTyper` spells a type. */
export function typeInMessage(node: Node): string {
  return escape(cut(print(node), 200))
}
