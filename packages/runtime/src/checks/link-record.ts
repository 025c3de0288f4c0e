// A `Record` or an index signature whose key a plugin could not see.
import { dictionaryCheck, shapeCheck, slotFor, type Member } from '../interpreter/containers.ts'
import { sureOf } from '../interpreter/sure.ts'
import { referenceTo } from '../language/nodes.ts'
import type { AllNode, KindNode, Node, ReferenceNode } from '../language/tree.ts'
import { keyOf, recordOf } from '../resolve/records.ts'
import { guarded, rejection, verdictOf } from './leaf.ts'
import { checkOf, ready } from './link.ts'

export function linkKey(key: Node): ReferenceNode {
  return ready(referenceTo(keyOf(key)))
}

/** `parts` holds the key and the member. */
export function linkRecord(parts: AllNode): ReferenceNode {
  const [key, member] = parts.members as [Node, Node]
  const node = recordOf(key, member)
  // The member may be `this`, whose check is still being made.
  const each: Member = { check: (value, room) => checkOf(member)(value, room), sure: sureOf() }
  if (node.form === 'shape') {
    const slots = node.fields.map((field) => slotFor(field, each))
    node.check = shapeCheck(slots, rejection(node))
  } else {
    const kind = node as KindNode
    node.check = guarded(
      node,
      verdictOf(kind),
      dictionaryCheck(each, kind.key && { check: checkOf(kind.key), sure: sureOf() }),
    )
  }
  return ready(referenceTo(node))
}
