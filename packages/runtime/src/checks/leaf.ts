import { expectedOf } from '../issues/expectation.ts'
import type { Expected } from '../issues/fault.ts'
import { baseKind, measureOf } from '../language/kinds.ts'
import type { InstanceNode, KindNode, LiteralNode, Node } from '../language/tree.ts'
import type { PatternNode, PredicateNode, Range } from '../language/tree.ts'
import { isRecord, kindOf } from '../values/kind-of.ts'
import { holds } from '../values/operands.ts'
import { NO_DETAIL, type Check } from './check.ts'

export type Verdict = (value: unknown) => boolean

/** Kinds that take more than comparing `kindOf`, and common ones that can be told sooner. */
const VERDICTS: Record<string, Verdict> = {
  string: (value) => typeof value === 'string',
  integer: (value) => Number.isInteger(value),
  finite: (value) => Number.isFinite(value),
  array: (value) => Array.isArray(value),
  any: (value) => value !== undefined && value !== null,
  uint8array: (value) => /^(uint8array|buffer)$/.test(kindOf(value)),
  object: (value) => isRecord(value) && kindOf(value) === 'object',
}

/** A range, in the form that is quickest to test. NaN stands for an end that is not excluded. */
export interface Limits {
  min: number
  max: number
  first: number
  second: number
}

export function limitsOf({ min, max, excluded: [first = NaN, second = NaN] }: Range): Limits {
  return { min, max, first, second }
}

export function isWithin({ min, max, first, second }: Limits, amount: number): boolean {
  return amount >= min && amount <= max && amount !== first && amount !== second
}

function kindVerdict({ name, range }: KindNode): Verdict {
  const isKind =
    VERDICTS[name] ?? VERDICTS[baseKind(name)] ?? ((value): boolean => kindOf(value) === name)
  if (!range) return isKind
  const limits = limitsOf(range)
  const measure = measureOf(name)!
  return (value) => {
    if (!isKind(value)) return false
    const amount = (
      measure === 'value' ? value : (value as Record<string, number>)[measure]
    ) as number
    return limits.min === limits.max ? amount === limits.min : isWithin(limits, amount)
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
    case 'pattern': {
      const { pattern } = node
      return (value) => {
        pattern.lastIndex = 0
        return typeof value === 'string' && pattern.test(value)
      }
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
