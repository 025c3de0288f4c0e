// A `Record` or an index signature whose key a plugin could not see.
import { dictionaryCheck, fieldsCheck } from '../interpreter/containers.ts'
import { referenceTo } from '../language/nodes.ts'
import type { AllNode, KindNode, Node, ReferenceNode } from '../language/tree.ts'
import { keyOf, recordOf } from '../resolve/records.ts'
import { isRecord } from '../values/kind-of.ts'
import type { Check } from './check.ts'
import { guarded, verdictOf } from './leaf.ts'
import { checkOf, ready } from './link.ts'

export function linkKey(key: Node): ReferenceNode {
  return ready(referenceTo(keyOf(key)))
}

/** `parts` holds the key and the member. */
export function linkRecord(parts: AllNode): ReferenceNode {
  const [key, member] = parts.members as [Node, Node]
  const node = recordOf(key, member)
  // The member may be `this`, whose check is still being made.
  const each: Check = (value, room) => checkOf(member)(value, room)
  if (node.form === 'shape') {
    const checks = node.fields.map(() => each)
    node.check = guarded(node, isRecord, fieldsCheck(node.fields, checks))
  } else {
    const kind = node as KindNode
    node.check = guarded(
      node,
      verdictOf(kind),
      dictionaryCheck(each, kind.key && checkOf(kind.key)),
    )
  }
  return ready(referenceTo(node))
}
