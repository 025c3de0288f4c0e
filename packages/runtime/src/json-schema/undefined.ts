// JSON has no undefined. What takes it may be left out of an object, or off the end of an array.
import type { CustomNode, Node } from '../language/tree.ts'
import { known, negated, treeFrom, type Context } from './context.ts'

/** Another library's JSON Schema does not tell whether the whole is optional, so it is asked. */
function passesUndefined({ check }: CustomNode): boolean {
  try {
    return !check(undefined, 0)
  } catch {
    // A step of that schema relies on a value being there.
    return false
  }
}

function decide(node: Node, context: Context): boolean {
  const takes = (member: Node): boolean => takesUndefined(member, context)
  // The user's own functions are not called to find out. They are left unconstrained.
  const unknown = !context.isNegated
  switch (node.form) {
    case 'kind':
      return node.name === 'undefined'
    case 'literal':
    case 'pattern':
    case 'shape':
    case 'tuple':
    case 'instance':
      return false
    case 'union':
      return node.members.some(takes)
    case 'all':
    case 'both':
      return node.members.every(takes)
    case 'not':
      return !takesUndefined(node.member, negated(context))
    case 'conversion':
    case 'predicate':
      return unknown
    case 'custom':
      if (node.source) return takes(treeFrom(node.source, context))
      return node.schema ? passesUndefined(node) : unknown
    case 'message':
      return takes(node.member)
    case 'reference':
      return takes(node.target())
  }
}

export function takesUndefined(node: Node, context: Context): boolean {
  const verdicts = known(context.work.takesUndefined, context)
  if (!verdicts.has(node)) verdicts.set(node, decide(node, context))
  return verdicts.get(node)!
}
