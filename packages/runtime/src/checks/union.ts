import { targetOf } from '../language/nodes.ts'
import type { Node } from '../language/tree.ts'
import { planUnion, type Branch } from '../language/union-plan.ts'
import { isRecord, kindOf } from '../values/kind-of.ts'
import { faultsOf, withFaults, type Check } from './check.ts'
import { rejection } from './leaf.ts'

/** Gives a node's check. A union has already read the field `tagKey` of a shape. */
export type Build = (node: Node, tagKey?: string) => Check

const PRIMITIVES: unknown[] = ['null', 'undefined', 'string', 'number', 'boolean']

/** Follows the steps in union-plan.ts. */
export function unionCheck(union: Node, build: Build): Check {
  const { branches, tagKeys, allTags, speaker } = planUnion(union)
  const hasShape = branches.some(({ isShape }) => isShape)
  const literals = new Set<unknown>()
  const leaves: Check[] = []
  const others: Check[] = []
  const byTag = tagKeys.map(() => new Map<unknown, Check>())
  /** Null for a kind with several branches. */
  const byKind = new Map<unknown, Check | null>()
  const rejectTag = allTags && rejection(allTags)
  let last = rejection(union)
  for (const { node, leaf, kind, tag } of branches) {
    const tagKey = tagKeys.length < 2 ? tag?.key : undefined
    const target = targetOf(node)
    const check = build(leaf ? target : node, tagKey)
    if (target.form === 'literal') literals.add(target.value)
    else if (tagKey === undefined) (leaf ? leaves : others).push(check)
    for (const value of tag?.values ?? []) byTag[tagKeys.indexOf(tag!.key)]!.set(value, check)
    byKind.set(kind, byKind.has(kind) || tag ? null : check)
    if (node === speaker) last = check
  }

  // As in `Address?`: an object can pass only the one shape, and is blamed on it.
  const isPlain = ({ leaf, kind }: Branch): boolean => leaf && PRIMITIVES.includes(kind)
  const [only, another] = branches.filter((branch) => !isPlain(branch))
  const lone = only?.isShape && !another && others[0]

  return (value, room) => {
    if (lone && isRecord(value)) return lone(value, room)
    if (literals.has(value)) return
    for (const check of leaves) if (!faultsOf(check, value, 0)) return
    const record = hasShape && isRecord(value)
    let picked: Check | null | undefined
    let tag: unknown
    for (let i = 0; record && i < tagKeys.length; i++) {
      tag = value[tagKeys[i]!]
      picked ??= byTag[i]!.get(tag)
    }
    picked ??= byKind.get(kindOf(value))
    if (picked === undefined && record) picked = byKind.get('object')
    if (!(record && rejectTag)) picked ??= last
    for (const check of others) if (check !== picked && !check(value, 0)) return
    if (picked) return picked(value, room)
    return withFaults(undefined, rejectTag!(tag, room)!, tagKeys[0]!)
  }
}
