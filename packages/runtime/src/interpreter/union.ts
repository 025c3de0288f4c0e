import { isRecord, kindOf } from '../kind-of.ts'
import type { Node } from '../tree.ts'
import { planUnion } from '../union-plan.ts'
import type { Check } from './check.ts'

/** Follows the steps in union-plan.ts. */
export function unionCheck(
  members: Node[],
  build: (node: Node, tagKey?: string) => Check,
  reject: Check,
): Check {
  const branches = planUnion(members).map((branch) => ({
    ...branch,
    check: build(branch.node, branch.tag?.key),
  }))
  type Built = (typeof branches)[number]
  const leaves = branches.filter(({ leaf }) => leaf)
  const others = branches.filter(({ leaf }) => !leaf)
  const hasShape = members.some((node) => node.form === 'shape')
  /** The only branch of each kind, or false where it has rivals. */
  const only: Record<string, Built | false> = {}
  for (const branch of branches) only[branch.kind!] = !(branch.kind! in only) && branch

  return (value, room) => {
    for (const { check } of leaves) if (!check(value, 0)) return
    const record = hasShape && isRecord(value)
    let picked = only[kindOf(value)] ?? (record && only['object'])
    let tagKey: string | undefined
    let tagValue: unknown
    for (const branch of others) {
      const { tag } = branch
      if (tag) {
        if (!record) continue
        if (tag.key !== tagKey) tagValue = value[(tagKey = tag.key)]
        if (!tag.values.includes(tagValue as string)) continue
        picked ||= branch
      }
      if (branch !== picked && !branch.check(value, 0)) return
    }
    return (picked ? picked.check : reject)(value, room)
  }
}
