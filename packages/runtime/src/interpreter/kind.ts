import { isRecord, kindOf } from '../values/kind-of.ts'
import { baseKind, measureOf } from '../language/kinds.ts'
import type { KindNode } from '../language/tree.ts'

export type Test = (value: unknown) => boolean

/** Kinds that take more than comparing `kindOf`, and common ones that can be told sooner. */
const TESTS: Record<string, Test> = {
  integer: Number.isInteger,
  finite: Number.isFinite,
  array: Array.isArray,
  any: (value) => value !== undefined && value !== null,
  uint8array: (value) => /^(uint8array|buffer)$/.test(kindOf(value)),
  object: (value) => isRecord(value) && kindOf(value) === 'object',
}

/** The test of a kind and its range, without its members. */
export function kindTest({ name, range }: KindNode): Test {
  const isKind =
    TESTS[name] ?? TESTS[baseKind(name)] ?? ((value): boolean => kindOf(value) === name)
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
