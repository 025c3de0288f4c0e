import type { Fault } from '../issues/fault.ts'
import { targetOf } from '../language/nodes.ts'
import type { Node } from '../language/tree.ts'
import { planUnion, type Branch, type Plan } from '../language/union-plan.ts'
import { isRecord, kindOf } from '../values/kind-of.ts'
import { withFaults, type Check } from './check.ts'
import { rejection } from './leaf.ts'

/** Gives a node's check. A union has already read the field `tagKey` of a shape. */
export type Build = (node: Node, tagKey?: string) => Check

const PRIMITIVES: unknown[] = ['null', 'undefined', 'string', 'number', 'boolean']

/** As in `Address?`: the one shape that an object can pass, and that it is blamed on. */
export function loneShape({ branches }: Plan): Branch | undefined {
  const [only, another] = branches.filter(({ leaf, kind }) => !leaf || !PRIMITIVES.includes(kind))
  return only?.isShape && !another ? only : undefined
}

/** Step 2 of union-plan.ts, where each branch has an item. */
export interface Picker<Item> {
  /** The item of the branch that has the last word, or none. */
  pick(value: unknown): Item | undefined
  /** The value's tag, as the latest `pick` has read it. */
  tag?: unknown
  /** The faults of a value for which nothing was picked. */
  reject(value: unknown, room: number, tag: unknown): Fault[]
}

export function pickerFor<Item>(union: Node, plan: Plan, items: Item[]): Picker<Item> {
  const { branches, tagKeys, allTags, speaker } = plan
  const hasShape = branches.some(({ isShape }) => isShape)
  const byTag = tagKeys.map(() => new Map<unknown, Item>())
  /** Null for a kind with several branches. */
  const byKind = new Map<unknown, Item | null>()
  for (const [i, { kind, tag }] of branches.entries()) {
    for (const value of tag?.values ?? []) byTag[tagKeys.indexOf(tag!.key)]!.set(value, items[i]!)
    byKind.set(kind, byKind.has(kind) || tag ? null : items[i]!)
  }
  const last = items[branches.findIndex(({ node }) => node === speaker)]
  const [rejectValue, rejectTag] = [rejection(union), allTags && rejection(allTags)]

  const picker: Picker<Item> = {
    pick(value) {
      const record = hasShape && isRecord(value)
      let picked: Item | null | undefined
      for (let i = 0; record && i < tagKeys.length; i++) {
        picker.tag = value[tagKeys[i]!]
        picked ??= byTag[i]!.get(picker.tag)
      }
      picked ??= byKind.get(kindOf(value))
      if (picked === undefined && record) picked = byKind.get('object')
      return picked ?? (record && rejectTag ? undefined : last)
    },
    reject: (value, room, tag) =>
      rejectTag && isRecord(value)
        ? withFaults(undefined, rejectTag(tag, room)!, tagKeys[0]!)
        : rejectValue(value, room)!,
  }
  return picker
}

/** Follows the steps in union-plan.ts. */
export function unionCheck(union: Node, build: Build): Check {
  const plan = planUnion(union)
  const literals = new Set<unknown>()
  const leaves: Check[] = []
  const others: Check[] = []
  const checks = plan.branches.map(({ node, leaf, tag }) => {
    const tagKey = plan.tagKeys.length < 2 ? tag?.key : undefined
    const target = targetOf(node)
    const check = build(leaf ? target : node, tagKey)
    if (target.form === 'literal') literals.add(target.value)
    else if (tagKey === undefined) (leaf ? leaves : others).push(check)
    return check
  })
  const picker = pickerFor(union, plan, checks)
  const lone = loneShape(plan) && others[0]

  return (value, room) => {
    if (lone && isRecord(value)) return lone(value, room)
    if (literals.has(value)) return
    for (const check of leaves) if (!check(value, 0)) return
    const picked = picker.pick(value)
    const { tag } = picker
    for (const check of others) if (check !== picked && !check(value, 0)) return
    return picked ? picked(value, room) : picker.reject(value, room, tag)
  }
}
