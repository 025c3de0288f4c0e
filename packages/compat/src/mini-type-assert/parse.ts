import { branchesOf, targetOf } from '../../../runtime/src/language/nodes.ts'
import { print } from '../../../runtime/src/language/print.ts'
import type { Node } from '../../../runtime/src/language/tree.ts'
import { resolveAssertion } from '../../../runtime/src/resolve/assertion.ts'

/** One branch of an expression, in the shape that mini-type-assert's `parse` gives. */
export interface Branch {
  /** A kind's full name, or the text of a form that mini-type-assert did not have. */
  type: string
  negate?: true
  regex?: string
  members?: Branch[]
  /** These three stand on the first member of a map. */
  key?: string
  keyNegate?: true
  keyRegex?: string
}

function keyOf(node: Node): Partial<Branch> {
  const { type, negate, regex, members } = branchOf(node)
  if (members) return { key: print(node) }
  return { key: type, ...(negate && { keyNegate: negate }), ...(regex && { keyRegex: regex }) }
}

function branchOf(written: Node): Branch {
  const node = targetOf(written)
  if (node.form === 'pattern') return { type: 'string', regex: print(node) }
  if (node.form === 'not') {
    const { negate, ...branch } = branchOf(node.member)
    return negate ? branch : { ...branch, negate: true }
  }
  if (node.form !== 'kind' || !node.member || node.range) return { type: print(node) }
  const members = branchesOf(node.member).map(branchOf)
  if (node.key) members[0] = { ...members[0]!, ...keyOf(node.key) }
  return { type: node.name, members }
}

/** The branches of an expression. Throws an `ExpressionError` on a mistake in it. */
export function parse(expression: string, placeholders: unknown[] = []): Branch[] {
  return branchesOf(resolveAssertion(expression, placeholders)).map(branchOf)
}
