// Which parts of a tree a guard writes out, and which it calls. A small schema is written out; a
// large one is called, so that output grows linearly however schemas use each other.
import { childrenOf, isLeaf, membersOf, nodesIn } from '../../../runtime/src/tooling.ts'
import type { Node, ReferenceNode } from '../../../runtime/src/tooling.ts'
import { isOperand, operandOf, type Operand } from '../operand.ts'
import { Link, linkIn } from './link.ts'

/** The most nodes that are written out: of any schema, and of one that uses no other. */
const SMALL = 12
const FLAT = 48

function remembered<T>(answer: (node: Node) => T): (node: Node) => T {
  const answers = new WeakMap<Node, T>()
  return (node) => {
    if (!answers.has(node)) answers.set(node, answer(node))
    return answers.get(node)!
  }
}

function partsOf(node: Node): Node[] {
  return childrenOf(node).filter((child) => child !== undefined)
}

const sizeOf: (node: Node) => number = remembered((node) =>
  isCalled(node) ? Infinity : partsOf(node).reduce((sum, part) => sum + sizeOf(part), 1),
)

const isFlat = remembered(
  (tree) => !nodesIn(tree).some((node) => node.form === 'reference' && node.isSchema),
)

/** The definitions of `types` may be hundreds that all use each other, so they get no more room. */
function isSmall(node: ReferenceNode): boolean {
  const tree = node.target()
  const size = sizeOf(tree)
  if (size <= SMALL || (size < Infinity && membersOf(tree).every(isLeaf))) return true
  return size <= FLAT && !!linkIn(node) && isFlat(tree)
}

/** Whether it needs nothing from run time, and so can be checked by functions of the file. */
const isPlain: (node: Node) => boolean = remembered((node) => {
  if (node.form === 'custom') return false
  if (node.form === 'reference' ? node.descends : operandOf(node) || linkIn(node)) return false
  return partsOf(node).every(isPlain)
})

/** A schema that is written in a call's arguments has no other use, and no value to link. */
function isInPlace(node: Node): boolean {
  return 'isInPlace' in node && node.isInPlace === true
}

export function isCalled(node: Node): boolean {
  if (node.form !== 'reference') return false
  if (node.descends || node.parses) return true
  const target = node.target()
  return target.form === 'custom' || (!!node.isSchema && !isInPlace(node) && !isSmall(node))
}

/** Whether it is called through the value that the call was given. */
export function isLinked(node: Node): boolean {
  return node.form === 'reference' && !!linkIn(node) && isCalled(node) && !isPlain(node.target())
}

/** The nodes for which this file has code: those of a tree, and of the trees in its links. */
export const ownNodes = remembered((root) => {
  const found = new Set([root])
  for (const node of found) {
    const tree = linkIn(node)?.tree
    for (const part of tree ? [tree] : isLinked(node) ? [] : partsOf(node)) found.add(part)
  }
  return [...found]
})

function operandsAmong({ args }: Link): Operand[] {
  return args
    .flat(2)
    .flatMap((part) => (part instanceof Link ? operandsAmong(part) : isOperand(part) ? part : []))
}

function needsOf(node: Node): Operand[] {
  const link = node.form !== 'reference' || isLinked(node) ? linkIn(node) : undefined
  return link ? operandsAmong(link) : [operandOf(node) ?? []].flat()
}

/** What the code for a tree needs from the call. */
export const operandsIn = remembered((tree) => [...new Set(ownNodes(tree).flatMap(needsOf))])

export function operandsFor(link: Link): Operand[] {
  return [...(link.tree ? operandsIn(link.tree) : []), ...operandsAmong(link)]
}

/** Whether a check can end with a value that is too deep. What is linked may recurse unseen. */
export const mayRecurse = remembered((tree) =>
  ownNodes(tree).some((node) => node.form === 'reference' && (node.descends || isLinked(node))),
)

export function hasLinks(tree: Node): boolean {
  return ownNodes(tree).some((node) => (node.form === 'reference' ? isLinked(node) : linkIn(node)))
}

/** The nodes that the tree's own guard writes out or calls. */
export function writtenNodes(tree: Node): Node[] {
  return nodesIn(tree, (node) => !isCalled(node))
}
