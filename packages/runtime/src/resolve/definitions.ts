// Trees that can name themselves and each other: `this`, and the definitions of `types`.
import { show } from '../issues/text.ts'
import type { Word } from '../language/terms.ts'
import type { Node, ReferenceNode } from '../language/tree.ts'
import { nodesIn } from '../language/walk.ts'
import { BROKEN, refuse, type Context } from './context.ts'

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
  const node: ReferenceNode = {
    form: 'reference',
    target: () => definition.tree!,
    name,
    isSchema: true,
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

/**
 * The node that `derive` makes by looking into its operands. Inside a container those may be the
 * very definition that it stands in, as in `{patch?: Partial<this>}`, and then it has to wait.
 */
export function derived(operands: Node[], context: Context, derive: () => Node): Node {
  const surface = operands.flatMap((operand) =>
    nodesIn(operand, (node) => isTransparent(node) && !unfinished.has(node)),
  )
  // A mistake in an operand, or a text that broke off, would only bring another.
  if (surface.includes(BROKEN) || context.parsed.stoppedAt !== undefined) return BROKEN
  const awaited = surface.filter((node) => unfinished.has(node)) as ReferenceNode[]
  if (!context.isInside || awaited.length === 0) return derive()
  let tree: Node
  context.later.push(() => (tree = derive()))
  const descends = awaited.some((node) => node.descends)
  const node: Node = { form: 'reference', target: () => tree, isSchema: true, descends }
  unfinished.add(node)
  return node
}
