import { BITS, type Check } from '../checks/check.ts'
import { allCheck, compose } from '../checks/compose.ts'
import { guarded, verdictOf } from '../checks/leaf.ts'
import { faultsIn } from '../checks/too-deep.ts'
import { memberOf, noLongerThan } from '../language/nodes.ts'
import type { KindNode, Node, ShapeNode, TupleNode } from '../language/tree.ts'
import { isLeaf } from '../language/union-plan.ts'
import { nodesIn } from '../language/walk.ts'
import { isRecord } from '../values/kind-of.ts'
import { dictionaryCheck, entriesCheck, fieldsCheck, listCheck } from './containers.ts'
import { exactCheck, followedBy } from './containers.ts'

function sureBits(node: Node): number {
  if (node.form === 'union') return node.members.reduce((bits, one) => bits | sureBits(one), 0)
  const bit = node.form === 'kind' && !node.range && !node.format ? BITS.indexOf(node.name) : -1
  return bit < 0 ? 0 : 1 << bit
}

function contentsCheck({ name, key, member }: KindNode): Check {
  const each = build(member!)
  if (name === 'array' || name === 'arguments') return listCheck([], each)
  return (name === 'map' || name === 'set' ? entriesCheck : dictionaryCheck)(
    each,
    key && build(key),
  )
}

function shapeCheck(node: ShapeNode, tagKey?: string): Check {
  const { exact, others } = node
  const fields = node.fields.filter(({ key }) => key !== tagKey)
  const check = fieldsCheck(
    fields,
    fields.map((field) => build(memberOf(field))),
  )
  if (!exact && !others) return guarded(node, isRecord, check)
  const named = new Set(node.fields.map(({ key }) => key))
  const rest = others
    ? dictionaryCheck(build(others.member), others.key && build(others.key), named)
    : exactCheck(named)
  return guarded(node, isRecord, followedBy(check, rest))
}

function tupleCheck(node: TupleNode): Check {
  const { members, rest } = node
  const check = listCheck(
    members.map((member) => build(member)),
    rest && build(rest),
  )
  return guarded(
    node,
    Array.isArray,
    rest ? check : allCheck([build(noLongerThan(members)), check]),
  )
}

function closureFor(node: Node): Check {
  if (node.form === 'shape') return shapeCheck(node)
  if (node.form === 'tuple') return tupleCheck(node)
  if (node.form === 'kind' && !isLeaf(node))
    return guarded(node, verdictOf(node), contentsCheck(node))
  return compose(node, build)
}

/** Turns a tree into nested closures, once for each node. A union has read a shape's `tagKey`. */
export function build(node: Node, tagKey?: string): Check {
  if (!node.check) {
    node.check = closureFor(node)
    node.check.sure ??= sureBits(node)
  }
  // The shape keeps its whole check all the same: compiled code that links with it can build none.
  const skipsTag = node.form === 'shape' && tagKey !== undefined && !node.parses
  return skipsTag ? shapeCheck(node, tagKey) : node.check
}

/** The check of a whole value, which is where a value that is too deep gets its fault. */
export function buildWhole(tree: Node): Check {
  const check = build(tree)
  const isReference = ({ form }: Node): boolean => form === 'reference'
  const mayRecurse = nodesIn(tree, (node) => !isReference(node)).some(isReference)
  return mayRecurse ? (value, room): ReturnType<Check> => faultsIn(check, value, room) : check
}
