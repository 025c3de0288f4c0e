import { isRecord, kindOf } from '../values/kind-of.ts'
import type { Node } from '../language/tree.ts'
import { planUnion } from '../language/union-plan.ts'
import { faultsOf, type Check } from './check.ts'

/** Follows the steps in union-plan.ts. */
export function unionCheck(
  members: Node[],
  build: (node: Node, tagKey?: string) => Check,
  reject: Check,
): Check {
  const { branches, tagKeys } = planUnion(members)
  const hasShape = members.some((node) => node.form === 'shape')
  const literals = new Set<unknown>()
  const leaves: Check[] = []
  const others: Check[] = []
  const byTag = tagKeys.map(() => new Map<unknown, Check>())
  /** A kind with several branches has the union's own fault. */
  const byKind = new Map<unknown, Check>()
  for (const { node, leaf, kind, tag } of branches) {
    const tagKey = tagKeys.length < 2 ? tag?.key : undefined
    const check = build(node, tagKey)
    if (node.form === 'literal') literals.add(node.value)
    else if (tagKey === undefined) (leaf ? leaves : others).push(check)
    for (const value of tag?.values ?? []) byTag[tagKeys.indexOf(tag!.key)]!.set(value, check)
    byKind.set(kind, byKind.has(kind) || tag ? reject : check)
  }

  return (value, room) => {
    if (literals.has(value)) return
    for (const check of leaves) if (!faultsOf(check, value, 0)) return
    const record = hasShape && isRecord(value)
    let picked: Check | undefined
    for (let i = 0; record && i < tagKeys.length; i++) {
      const tagged = byTag[i]!.get(value[tagKeys[i]!])
      picked ??= tagged
    }
    picked ??= byKind.get(kindOf(value)) ?? ((record && byKind.get('object')) || reject)
    for (const check of others) if (check !== picked && !check(value, 0)) return
    return picked(value, room)
  }
}
