import {
  isNullish,
  noLongerThan,
  type KindNode,
  type Node,
  type ShapeNode,
} from '../../../runtime/src/tooling.ts'
import { isCalled } from '../link/calls.ts'
import { isOpen, isOpenUnion } from '../link/open.ts'
import { dictionarySteps, entriesSteps, exactSteps, fieldsSteps, listSteps } from './containers.ts'
import { blameAt, demand, type Place } from './place.ts'
import { kind, not, or, when, type Step } from './steps.ts'
import { kindTest, testOf } from './test.ts'
import { unionSteps } from './union.ts'

function contentsSteps({ name, key, member }: KindNode, at: Place): Step[] {
  if (!member || name === 'promise') return []
  if (name === 'array' || name === 'arguments') return listSteps([], member, at, lower)
  return (name === 'map' || name === 'set' ? entriesSteps : dictionarySteps)(member, key, at, lower)
}

function shapeSteps(node: ShapeNode, at: Place, tagKey?: string): Step[] {
  const { fields, others, exact } = node
  const unread = fields.filter(({ key }) => key !== tagKey)
  const steps = fieldsSteps(unread, at, lower)
  if (others) return [...steps, ...dictionarySteps(others.member, others.key, at, lower, fields)]
  return exact ? [...steps, ...exactSteps(fields, at)] : steps
}

/** For a node that is called or open. A guard that throws has none. */
function callSteps(node: Node, at: Place): Step[] {
  if (at.mode === 'verdict') return [demand(testOf(node, at.value), node, at)]
  const nullish = node.form === 'union' ? node.members.filter(isNullish) : []
  const isThere = not(or(nullish.map((member) => testOf(member, at.value))))
  return when(isThere, [{ step: 'call', node, blame: blameAt(at, node) }])
}

/** The steps that check a value, as the interpreter's `build` does. */
export function lower(node: Node, at: Place, tagKey?: string): Step[] {
  switch (node.form) {
    case 'kind':
      return [demand(kindTest(node, at.value), node, at, contentsSteps(node, at))]
    case 'union':
      return isOpenUnion(node) ? callSteps(node, at) : unionSteps(node, at, lower)
    case 'all':
    case 'both':
      if (at.mode === 'faults' && isOpen(node)) return callSteps(node, at)
      return [{ step: 'sequence', parts: node.members.map((member) => lower(member, at)) }]
    case 'shape':
      return [demand(kind(at.value, 'record'), node, at, shapeSteps(node, at, tagKey))]
    case 'tuple': {
      const { members, rest } = node
      const steps = listSteps(members, rest, at, lower)
      const limit = noLongerThan(members)
      const inside = rest ? steps : [demand(kindTest(limit, at.value), limit, at, steps)]
      return [demand(kind(at.value, 'array'), node, at, inside)]
    }
    case 'message':
      return lower(node.member, { ...at, message: node.text })
    case 'reference':
      return isCalled(node) ? callSteps(node, at) : lower(node.target(), at)
    case 'literal':
    case 'pattern':
    case 'not':
    case 'predicate':
    case 'instance':
    case 'custom':
    case 'conversion':
      return [demand(testOf(node, at.value), node, at)]
  }
}
