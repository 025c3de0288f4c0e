import { kindOf } from '../values/kind-of.ts'
import { mistake } from './mistakes.ts'
import { parseAssertion, parserFor, type Report } from './parse.ts'
import { print } from './print.ts'
import { cut, escape } from '../issues/text.ts'
import { branchesOf, unionOf, type List, type Node, type Signature } from './tree.ts'

/** `'n, s... -> p<s>'` */
export function parseSignature(text: unknown, placeholders: unknown[], report?: Report): Signature {
  if (typeof text !== 'string') {
    throw mistake('invalid-assertion', `: a signature is a string, got ${kindOf(text)}.`)
  }
  const { list, expression, sees, eat, end, stop } = parserFor(text, placeholders, report)
  const parameters = sees() && !sees('->') ? list() : { members: [] }
  if (!eat('->')) stop('missing-arrow', '', ' Expected "->".')
  return end(sees() ? { ...parameters, result: expression(true) } : parameters)
}

/** One of the decorator's arguments. Only the last can cover the rest. */
export function parseParameter(assertion: unknown, isLast: boolean, report?: Report): List {
  if (!isLast || typeof assertion !== 'string') {
    return { members: [parseAssertion(assertion, [], report)] }
  }
  const { expression, eat, end } = parserFor(assertion, [], report)
  const node = expression()
  return end(eat('...') ? { members: [], rest: node } : { members: [node] })
}

export function joinLists(lists: List[]): List {
  return { ...lists.at(-1), members: lists.flatMap((list) => list.members) }
}

/** Whether undefined passes; no answer where only a predicate could tell. */
function acceptsUndefined(node: Node): boolean | undefined {
  switch (node.form) {
    case 'kind':
      return node.name === 'undefined'
    case 'predicate':
      return undefined
    case 'not': {
      const answer = acceptsUndefined(node.member)
      return answer === undefined ? answer : !answer
    }
    case 'union':
    case 'all': {
      const decisive = node.form === 'union'
      const answers = node.members.map(acceptsUndefined)
      if (answers.includes(decisive)) return decisive
      return answers.includes(undefined) ? undefined : !decisive
    }
    default:
      return false
  }
}

/** Arguments up to the last one that is sure to reject undefined. */
export function requiredCount({ members }: List): number {
  return members.map(acceptsUndefined).lastIndexOf(false) + 1
}

/** What a returned promise must resolve to, if the return type says. */
export function resolvedType(result: Node): Node | undefined {
  const resolved = branchesOf(result).flatMap((branch) =>
    branch.form === 'kind' && branch.name === 'promise' ? [branch.member] : [],
  )
  return resolved.every((member) => member !== undefined) ? unionOf(resolved) : undefined
}

/** How a message of `fnTyper` spells a type. */
export function typeInMessage(node: Node): string {
  return escape(cut(print(node), 200))
}
