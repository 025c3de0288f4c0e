import type { Check } from '../checks/check.ts'
import { compose } from '../checks/compose.ts'
import { guarded, rejection, verdictOf } from '../checks/leaf.ts'
import { faultsIn } from '../checks/too-deep.ts'
import { memberOf, noLongerThan } from '../language/nodes.ts'
import type { KindNode, Node, ShapeNode, TupleNode } from '../language/tree.ts'
import { isLeaf } from '../language/union-plan.ts'
import { nodesIn } from '../language/walk.ts'
import { dictionaryCheck, entriesCheck, exactCheck, listCheck } from './containers.ts'
import { shapeCheck, slotFor, type Member } from './containers.ts'
import { askingFirst, sureOf } from './sure.ts'

function buildMember(node: Node): Member {
  return { check: build(node), sure: sureOf(node) }
}

function buildKind(node: KindNode): Check {
  const { name, key, range } = node
  const [member, verdict] = [buildMember(node.member!), verdictOf(node)]
  if (name === 'array') return listCheck([], member, guarded(node, verdict), range)
  if (name === 'arguments') return guarded(node, verdict, listCheck([], member))
  const inside = name === 'map' || name === 'set' ? entriesCheck : dictionaryCheck
  return guarded(node, verdict, inside(member, key && buildMember(key)))
}

function buildShape(node: ShapeNode, tagKey?: string): Check {
  const { fields, exact, others } = node
  const slots = fields
    .filter(({ key }) => key !== tagKey)
    .map((field) => slotFor(field, buildMember(memberOf(field))))
  const rest = others
    ? dictionaryCheck(buildMember(others.member), others.key && buildMember(others.key), fields)
    : exact
      ? exactCheck(fields)
      : undefined
  return shapeCheck(slots, rejection(node), rest)
}

function buildTuple(node: TupleNode): Check {
  const { members, rest } = node
  const limit = rest ? undefined : noLongerThan(members)
  const outside = guarded(node, Array.isArray, limit && build(limit))
  return listCheck(members.map(buildMember), rest && buildMember(rest), outside, limit?.range)
}

function closureFor(node: Node): Check {
  if (node.form === 'shape') return buildShape(node)
  if (node.form === 'tuple') return buildTuple(node)
  if (node.form === 'kind' && !isLeaf(node)) return buildKind(node)
  return compose(node, build)
}

/** Turns a tree into nested closures, once for each node. A union has read a shape's `tagKey`. */
export function build(node: Node, tagKey?: string): Check {
  node.check ??= closureFor(node)
  // The shape keeps its whole check all the same: compiled code that links with it can build none.
  const skipsTag = node.form === 'shape' && tagKey !== undefined && !node.parses
  return skipsTag ? buildShape(node, tagKey) : node.check
}

/** The check of a whole value, which is where a value that is too deep gets its fault. */
export function buildWhole(tree: Node): Check {
  const check = askingFirst(tree, build(tree))
  const isReference = ({ form }: Node): boolean => form === 'reference'
  const mayRecurse = nodesIn(tree, (node) => !isReference(node)).some(isReference)
  return mayRecurse ? (value, room): ReturnType<Check> => faultsIn(check, value, room) : check
}
