import { loneShape, pickerFor, unionCheck } from '../checks/union.ts'
import type { Node } from '../language/tree.ts'
import { planUnion } from '../language/union-plan.ts'
import { isRecord } from '../values/kind-of.ts'
import type { Builders } from './compose.ts'
import { passing, Refusal, refusal, type Convert } from './convert.ts'

/** The output of the first branch that passes, as written. The fault is as in union-plan.ts. */
export function unionConvert(union: Node, builders: Builders): Convert {
  const plan = planUnion(union)
  if (plan.branches.every(({ leaf }) => leaf)) return passing(unionCheck(union, builders.check))
  const options = plan.branches.map(({ node, tag }) => {
    const tagKey = plan.tagKeys.length < 2 ? tag?.key : undefined
    return { convert: builders.convert(node, tagKey), isTried: tagKey === undefined }
  })
  const picker = pickerFor(union, plan, options)
  const lone = options[plan.branches.indexOf(loneShape(plan)!)]?.convert

  return (value, room) => {
    if (lone && isRecord(value)) return lone(value, room)
    const picked = picker.pick(value)
    const { tag } = picker
    let last: Refusal | undefined
    for (const option of options) {
      if (option !== picked && !option.isTried) continue
      const output = option.convert(value, option === picked ? room : 0, tag)
      if (!(output instanceof Refusal)) return output
      if (option === picked) last = output
    }
    return last ?? refusal(picker.reject(value, room, tag))
  }
}
