// Trees that can name themselves and each other: `this`, and the definitions of `types`.
import { show } from '../issues/text.ts'
import type { Word } from '../language/terms.ts'
import type { Node, ReferenceNode } from '../language/tree.ts'
import { nodesIn } from '../language/walk.ts'
import { BROKEN, finished, refuse, type Context, type Given } from './context.ts'

export interface Definition {
  resolve: () => Node
  /** Definitions that lead to each other have the same one. */
  cycle: unknown
  tree?: Node
  isOpen?: boolean
}

export function treeOf(definition: Definition): Node {
  if (!definition.tree) {
    definition.isOpen = true
    definition.tree = definition.resolve()
    definition.isOpen = false
  }
  return definition.tree
}

/** The references whose target may still be in the making. */
const unfinished = /* @__PURE__ */ new WeakSet<Node>()

export function referTo(definition: Definition, { name, at }: Word, context: Context): Node {
  const node: Node = {
    form: 'reference',
    target: () => definition.tree!,
    name,
    isSchema: true,
    parses: !!context.converter,
  }
  if (context.isInside) {
    node.descends = definition.cycle === context.self?.cycle
    unfinished.add(node)
  } else if (definition.isOpen) {
    const hint = ` It must enter the value first, as in "a<${name}>".`
    return refuse(context, at, { code: 'circular-definition', detail: ` ${show(name)}`, hint })
  } else treeOf(definition)
  return node
}

/** Whether the node is about the same value as its parts. */
export function isTransparent({ form }: Node): boolean {
  return form !== 'kind' && form !== 'shape' && form !== 'tuple'
}

/** The nodes that a look at what the operands are would meet. */
function surfaceOf(operands: Node[]): Node[] {
  return operands.flatMap((operand) =>
    nodesIn(operand, (node) => isTransparent(node) && !unfinished.has(node)),
  )
}

/** A reference to what `make` gives once every definition has its tree. */
function deferred(given: Given, descends: boolean, make: () => Node): Node {
  let tree: Node
  given.later.push(() => (tree = make()))
  const parses = !!given.converter
  const node: Node = { form: 'reference', target: () => tree, isSchema: true, descends, parses }
  unfinished.add(node)
  return node
}

/** What `make` gives by looking into the node, now or as soon as it can. */
export function whenWhole(node: Node, given: Given, make: () => Node): Node {
  return surfaceOf([node]).some((one) => unfinished.has(one))
    ? deferred(given, false, make)
    : make()
}

/**
 * The node that `derive` makes by looking into its operands. Inside a container those may be the
 * very definition that it stands in, as in `{patch?: Partial<this>}`, and then it has to wait.
 */
export function derived(operands: Node[], context: Context, derive: () => Node): Node {
  const surface = surfaceOf(operands)
  // A mistake in an operand, or a text that broke off, would only bring another.
  if (surface.includes(BROKEN) || context.parsed.stoppedAt !== undefined) return BROKEN
  const awaited = surface.filter((node) => unfinished.has(node)) as ReferenceNode[]
  if (!context.isInside || awaited.length === 0) return derive()
  const descends = awaited.some((node) => node.descends)
  return deferred(context, descends, () => finished(derive(), context))
}
