import { expectedOf } from '../issues/expectation.ts'
import type { Expected } from '../issues/fault.ts'
import { baseKind, measureOf } from '../language/kinds.ts'
import type { InstanceNode, KindNode, LiteralNode, Node } from '../language/tree.ts'
import type { PatternNode, PredicateNode } from '../language/tree.ts'
import { isRecord, kindOf } from '../values/kind-of.ts'
import { holds } from '../values/operands.ts'
import { NO_DETAIL, type Check } from './check.ts'

export type Verdict = (value: unknown) => boolean

/** Kinds that take more than comparing `kindOf`, and common ones that can be told sooner. */
const VERDICTS: Record<string, Verdict> = {
  integer: (value) => Number.isInteger(value),
  finite: (value) => Number.isFinite(value),
  array: (value) => Array.isArray(value),
  any: (value) => value !== undefined && value !== null,
  uint8array: (value) => /^(uint8array|buffer)$/.test(kindOf(value)),
  object: (value) => isRecord(value) && kindOf(value) === 'object',
}

function kindVerdict({ name, range }: KindNode): Verdict {
  const isKind =
    VERDICTS[name] ?? VERDICTS[baseKind(name)] ?? ((value): boolean => kindOf(value) === name)
  if (!range) return isKind
  const { min, max, excluded } = range
  const measure = measureOf(name)!
  return (value) => {
    if (!isKind(value)) return false
    const amount = (
      measure === 'value' ? value : (value as Record<string, number>)[measure]
    ) as number
    if (min === max) return amount === min
    return amount >= min && amount <= max && amount !== excluded[0] && amount !== excluded[1]
  }
}

/** The verdict on the value itself. A kind's members are not looked at. */
export function verdictOf(
  node: KindNode | LiteralNode | PatternNode | PredicateNode | InstanceNode,
): Verdict {
  switch (node.form) {
    case 'kind': {
      const fits = kindVerdict(node)
      const { format } = node
      return format ? (value): boolean => fits(value) && format.test(value as string) : fits
    }
    case 'literal':
      return Number.isNaN(node.value) ? Number.isNaN : (value): boolean => value === node.value
    case 'pattern':
      return (value) => {
        node.pattern.lastIndex = 0
        return typeof value === 'string' && node.pattern.test(value)
      }
    case 'predicate': {
      const { test } = node
      return (value) => holds(test(value))
    }
    case 'instance':
      return (value) => value instanceof node.owner
  }
}

/** Fails every value, as one that is not what the node expects. */
export function rejection(node: Node): Check {
  let expected: Expected | undefined
  return (value, room) => (room ? [[value, (expected ??= expectedOf(node))]] : NO_DETAIL)
}

/** The node's own verdict, and then what checks `inside` a value that got it. */
export function guarded(node: Node, verdict: Verdict, inside?: Check): Check {
  const reject = rejection(node)
  return (value, room) => (verdict(value) ? inside?.(value, room) : reject(value, room))
}
