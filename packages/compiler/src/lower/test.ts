import {
  baseKind,
  isLeaf,
  measureOf,
  type KindNode,
  type Node,
} from '../../../runtime/src/tooling.ts'
import { property, type Code } from '../code.ts'
import { and, kind, not, or, type Sign, type Test } from './steps.ts'

function rangeTests({ name, range }: KindNode, value: Code): Test[] {
  if (!range) return []
  const { min, max, excluded } = range
  const measure = measureOf(name)!
  const of = measure === 'value' ? value : property(value, measure)
  if (min === max) return [{ test: 'equals', of, value: min }]
  const ordered = /^(integer|finite|string|array)$/.test(name)
  const compare = (sign: Sign, limit: number): Test => ({
    test: 'compare',
    of,
    sign,
    limit,
    ordered,
  })
  const lower = compare(excluded.includes(min) ? '>' : '>=', min)
  const upper = compare(excluded.includes(max) ? '<' : '<=', max)
  if (max === Infinity && !excluded.includes(max)) return [lower]
  return min === -Infinity && !excluded.includes(min) ? [upper] : [lower, upper]
}

/** A kind and its range, without its members. */
export function kindTest(node: KindNode, of: Code): Test {
  const { name } = node
  if (name === 'any') return and([not(kind(of, 'null')), not(kind(of, 'undefined'))])
  const tested = name === 'record' ? (baseKind(name) as 'object') : name
  return and([kind(of, tested), ...rangeTests(node, of)])
}

/** The bare verdict on a value. */
export function testOf(node: Node, of: Code): Test {
  if (node.form === 'kind' && isLeaf(node)) return kindTest(node, of)
  if (node.form === 'literal') return { test: 'equals', of, value: node.value }
  if (node.form === 'pattern') {
    return and([kind(of, 'string'), { test: 'pattern', of, pattern: node.pattern }])
  }
  if (node.form === 'not') return not(testOf(node.member, of))
  if (node.form === 'union' && node.members.every(isLeaf)) {
    return or(node.members.map((member) => testOf(member, of)))
  }
  return { test: 'node', of, node }
}
