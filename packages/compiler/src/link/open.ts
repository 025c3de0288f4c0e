// An open node is put together at run time, by the interpreter's own code, from compiled parts.
// That is for a union whose plan depends on a link, and for the reports of `A & B`.
import {
  branchesOf,
  coreOf,
  givesObject,
  isShapesOnly,
  isTransparent,
} from '../../../runtime/src/tooling.ts'
import { nodesIn, planUnion, shapesIn, targetOf } from '../../../runtime/src/tooling.ts'
import type { Branch, Field, Node } from '../../../runtime/src/tooling.ts'
import { isCalled, mayRecurse, hasLinks, operandsIn, ownNodes, writtenNodes } from './calls.ts'

/** Whether what a node is depends on a link, and not only what it holds. */
export function isUnknown(node: Node): boolean {
  return nodesIn(node, isTransparent).some(({ form }) => form === 'custom')
}

function mayBeLiteral({ optional, member }: Field): boolean {
  const forms = branchesOf(coreOf(member)).map((option) => coreOf(option).form)
  const isEither = (form: string): boolean => form === 'custom' || form === 'literal'
  return !optional && forms.includes('custom') && forms.every(isEither)
}

/** A link that turns out to be a literal could be a shape's tag, or spoil another's. */
function mayChangeTags({ node, tag }: Branch, tagKeys: string[]): boolean {
  const fields = shapesIn(node).flatMap((shape) => shape.fields)
  const place = fields.findIndex(({ key }) => key === tag?.key)
  return fields.some(
    (field, i) => mayBeLiteral(field) && (place < 0 || i < place || tagKeys.includes(field.key)),
  )
}

/** To plan with the branches of a called union would write them out after all. */
function splitsCall(union: Node): boolean {
  const isUnion = (node: Node): boolean => targetOf(node).form === 'union'
  const parts = nodesIn(union, (node) => isUnion(node) && !isCalled(node))
  return parts.some((node) => isCalled(node) && isUnion(node))
}

/** The kinds that no shape accepts. */
const NO_SHAPES = ['string', 'number', 'boolean', 'bigint', 'null', 'undefined', 'array']

/** Whether two branches of a parser's union could take one value, so that their order matters. */
function dependsOnOrder(branches: Branch[], tagKeys: string[]): boolean {
  const untagged = branches.filter(({ tag }) => !tag)
  const shapes = branches.filter(({ isShape }) => isShape)
  function overlaps(branch: Branch): boolean {
    const { kind, node, isShape, leaf } = branch
    if (kind === undefined || kind === 'any') return true
    const { form } = coreOf(node)
    const mayBeRecord = !isShape && !NO_SHAPES.includes(kind)
    if (isShape && shapes.length > 1) return true
    if (mayBeRecord && (shapes.length > 0 || (!leaf && form !== 'kind'))) return true
    const hasRival = untagged.some((other) => other !== branch && other.kind === kind)
    return !leaf && (form === 'all' || form === 'both' || hasRival)
  }
  return !branches.every(({ leaf }) => leaf) && (tagKeys.length > 1 || untagged.some(overlaps))
}

const unions = new WeakMap<Node, boolean>()

export function isOpenUnion(node: Node): boolean {
  if (node.form !== 'union') return false
  if (!unions.has(node)) {
    const { branches, tagKeys, speaker } = planUnion(node)
    const shapes = branches.filter(({ isShape }) => isShape)
    const isOpen =
      !!speaker ||
      splitsCall(node) ||
      (!!node.parses && dependsOnOrder(branches, tagKeys)) ||
      branches.some((branch) => isUnknown(branch.node)) ||
      (shapes.length > 1 && shapes.some((branch) => mayChangeTags(branch, tagKeys)))
    unions.set(node, isOpen)
  }
  return unions.get(node)!
}

/** For a guard that collects faults. In any other, `&` stops at the first. */
export function isOpen(node: Node): boolean {
  if (node.parses && (node.form === 'both' || node.form === 'all')) {
    return node.members.slice(1).some((part) => part.parses || givesObject(part) || isUnknown(part))
  }
  if (node.form !== 'both') return isOpenUnion(node)
  return node.members.slice(1).some((part) => isShapesOnly(part) || isUnknown(part))
}

/** Whether a guard that throws has to get its fault from one that collects. */
export function hasCalls(tree: Node): boolean {
  return writtenNodes(tree).some((node) => isCalled(node) || isOpenUnion(node))
}

/**
 * Whether the guards for a tree stand in a function that has the operands. Otherwise each takes
 * them as parameters, which nothing that the runtime calls can do.
 */
export function needsFrame(tree: Node): boolean {
  if (operandsIn(tree).length === 0) return false
  const hasBoundCall = (node: Node): boolean =>
    (isCalled(node) || isOpen(node)) && operandsIn(node).length > 0
  return hasLinks(tree) || mayRecurse(tree) || ownNodes(tree).some(hasBoundCall)
}
