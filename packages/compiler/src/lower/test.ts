import {
  baseKind,
  isLeaf,
  isNullish,
  measureOf,
  membersOf,
  targetOf,
} from '../../../runtime/src/tooling.ts'
import type { KindNode, Node, Range } from '../../../runtime/src/tooling.ts'
import type { Code } from '../code.ts'
import { isCalled } from '../link/calls.ts'
import { boundsIn, linkIn, type LinkedBound } from '../link/link.ts'
import { isOpenUnion } from '../link/open.ts'
import { and, kind, not, or, type Test } from './steps.ts'

function boundsOf({ min, max, excluded }: Range): LinkedBound[] {
  const lower: LinkedBound = [excluded.includes(min) ? '>' : '>=', min]
  const upper: LinkedBound = [excluded.includes(max) ? '<' : '<=', max]
  if (max === Infinity && !excluded.includes(max)) return [lower]
  return min === -Infinity && !excluded.includes(min) ? [upper] : [lower, upper]
}

function rangeTests(node: KindNode, of: Code): Test[] {
  const { name, range } = node
  if (!range) return []
  const measured = measureOf(name)!
  const amount = { of, ...(measured !== 'value' && { measure: measured }) }
  if (range.min === range.max) return [{ test: 'equals', ...amount, value: range.min }]
  const link = linkIn(node)
  const ordered = /^(integer|finite|string|array)$/.test(name)
  return (link ? boundsIn(link) : boundsOf(range)).map(([sign, limit]) => {
    return { test: 'compare', ...amount, sign, limit, ordered }
  })
}

/** A kind with its range and format, without its members. */
export function kindTest(node: KindNode, of: Code): Test {
  const { name, format } = node
  if (name === 'any') return and([not(kind(of, 'null')), not(kind(of, 'undefined'))])
  const tested = name === 'record' ? (baseKind(name) as 'object') : name
  const formats: Test[] = format ? [{ test: 'format', of, format }] : []
  return and([kind(of, tested), ...rangeTests(node, of), ...formats])
}

/** Whether a union is `X?` or the like, whose verdict needs no plan whatever X turns out to be. */
function isOptional(union: Node): boolean {
  const [only, another] = membersOf(union).filter((member) => !isNullish(member))
  const splitsRecursion =
    only?.form === 'reference' && only.descends && targetOf(only).form === 'union'
  return !another && !splitsRecursion
}

function unionTest(union: Node, of: Code): Test {
  const members = membersOf(union)
  const isOpen = isOpenUnion(union)
  if (!(isOpen ? isOptional(union) : members.every(isLeaves)))
    return { test: 'node', of, node: union }
  const ordered = isOpen ? members.toSorted((a, b) => +isNullish(b) - +isNullish(a)) : members
  return or(ordered.map((member) => testOf(member, of)))
}

/** Whether the node is a leaf, or a union of nothing else. */
export function isLeaves(node: Node): boolean {
  if (isCalled(node)) return false
  if (node.form === 'reference') return isLeaves(node.target())
  return node.form === 'union' ? node.members.every(isLeaves) : isLeaf(node)
}

/** The bare verdict on a value. */
export function testOf(node: Node, of: Code): Test {
  switch (node.form) {
    case 'kind':
      return isLeaf(node) ? kindTest(node, of) : { test: 'node', of, node }
    case 'literal':
      return { test: 'equals', of, value: node.value }
    case 'pattern':
      return and([kind(of, 'string'), { test: 'pattern', of, pattern: node.pattern }])
    case 'not':
      return not(testOf(node.member, of))
    case 'union':
      return unionTest(node, of)
    case 'message':
      return testOf(node.member, of)
    case 'reference':
      return isCalled(node) ? { test: 'node', of, node } : testOf(node.target(), of)
    case 'all':
    case 'both':
    case 'shape':
    case 'tuple':
    case 'predicate':
    case 'instance':
    case 'custom':
    case 'conversion':
      return { test: 'node', of, node }
  }
}
