// How a compiled parser takes in what a plugin could not see.
import { checkOf } from '../checks/link.ts'
import { expectationIn } from '../issues/fault.ts'
import { raise, type Report, type Site } from '../language/mistakes.ts'
import type { Node } from '../language/tree.ts'
import { nodesIn } from '../language/walk.ts'
import { composeConvert } from './compose.ts'
import { Refusal, type Convert } from './convert.ts'
import { fresh } from './fallback.ts'

/** The parser of a tree whose containers bring their own, compiled. */
export function convertOf(node: Node): Convert {
  return (node.convert ??= composeConvert(node, { check: checkOf, convert: convertOf }))
}

export function descends(node: Node): boolean {
  return node.form === 'reference' && !!node.descends
}

/** Whether a node runs the user's code, or holds a tree that may not be whole yet. */
function cannotBeTried(node: Node): boolean {
  if (node.form !== 'conversion')
    return /predicate|instance|custom/.test(node.form) || descends(node)
  return node.how === 'step' ? !node.name : 'value' in node && typeof node.value === 'function'
}

/** Reports a literal default that its member would refuse at each use. */
export function checkDefault(
  member: Node,
  value: unknown,
  site: Site,
  report: Report = raise,
  build: (node: Node) => Convert = convertOf,
): void {
  if (nodesIn(member, (node) => !descends(node)).some(cannotBeTried)) return
  const output = build(member)(fresh(value), 1)
  if (!(output instanceof Refusal)) return
  const fault = output.faults[0]!
  const place = fault.length > 2 ? ` for "${fault.slice(2).join('.')}"` : ''
  report({
    code: 'invalid-default',
    hint: ` Expected ${expectationIn(fault).words}${place}.`,
    site,
  })
}
