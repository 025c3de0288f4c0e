import { noLongerThan, type KindNode, type Node } from '../../../runtime/src/tooling.ts'
import { dictionarySteps, entriesSteps, exactSteps, fieldsSteps, listSteps } from './containers.ts'
import { demand, type Place } from './place.ts'
import { kind, type Step } from './steps.ts'
import { kindTest, testOf } from './test.ts'
import { unionSteps } from './union.ts'

function contentsSteps({ name, key, member }: KindNode, at: Place): Step[] {
  if (!member || name === 'promise') return []
  if (name === 'array' || name === 'arguments') return listSteps([], member, at, lower)
  return (name === 'map' || name === 'set' ? entriesSteps : dictionarySteps)(member, key, at, lower)
}

/** The steps that check a value, as the interpreter's `build` does. */
export function lower(node: Node, at: Place, tagKey?: string): Step[] {
  switch (node.form) {
    case 'kind':
      return [demand(kindTest(node, at.value), node, at, contentsSteps(node, at))]
    case 'union':
      return unionSteps(node, at, lower)
    case 'all':
      return [{ step: 'sequence', parts: node.members.map((member) => lower(member, at)) }]
    case 'shape': {
      const fields = node.fields.filter(({ key }) => key !== tagKey)
      const steps = fieldsSteps(fields, at, lower)
      if (node.exact) steps.push(...exactSteps(node.fields, at))
      return [demand(kind(at.value, 'record'), node, at, steps)]
    }
    case 'tuple': {
      const { members, rest } = node
      const steps = listSteps(members, rest, at, lower)
      const limit = noLongerThan(members)
      const inside = rest ? steps : [demand(kindTest(limit, at.value), limit, at, steps)]
      return [demand(kind(at.value, 'array'), node, at, inside)]
    }
    default:
      return [demand(testOf(node, at.value), node, at)]
  }
}
