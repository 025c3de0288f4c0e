// JSON has no undefined. What takes it may be left out of an object, or off the end of an array.
import type { StandardSchema } from '../checks/custom.ts'
import type { ConversionNode, CustomNode, Node } from '../language/tree.ts'
import { known, negated, treeFrom, type Context } from './context.ts'
import { converts, firstSteps, forInput } from './sides.ts'

/** Another library's JSON Schema does not tell whether the whole is optional, so it is asked. */
function passesUndefined({ check }: CustomNode): boolean {
  try {
    return !check(undefined, 0)
  } catch {
    // A step of that schema relies on a value being there.
    return false
  }
}

function conversionTakes(node: ConversionNode, takes: (member: Node) => boolean): boolean {
  switch (node.how) {
    case 'default':
      return node.value !== undefined || takes(node.members[0]!)
    case 'catch':
    case 'step':
      return true
    case 'pipe':
      return firstSteps(node).every(takes)
    case 'text':
      return !!node.optional || takes(node.members[0]!)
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
      // Once the first part has converted, the others see its output.
      return node.members
        .slice(0, node.parses && converts(node.members[0]!) ? 1 : undefined)
        .every(takes)
    case 'not':
      return !takesUndefined(node.member, negated(context))
    case 'predicate':
      return unknown
    case 'custom':
      if (node.source) return takes(treeFrom(node.source, context))
      return node.schema ? passesUndefined(node) : unknown
    case 'message':
      return takes(node.member)
    case 'conversion':
      return conversionTakes(node, takes)
    case 'reference':
      return takes(node.target())
  }
}

function takesUndefined(node: Node, context: Context): boolean {
  const verdicts = known(context.work.takesUndefined, context)
  if (!verdicts.has(node)) verdicts.set(node, decide(node, context))
  return verdicts.get(node)!
}

function foreignGives(node: CustomNode): boolean {
  if (!passesUndefined(node)) return false
  const result = (node.schema as StandardSchema)['~standard'].validate(undefined)
  return (result as { value?: unknown }).value === undefined
}

/** Whether the output may be undefined. The input may be, unless it `isThere`. */
function gives(node: Node, isThere: boolean, context: Context): boolean {
  const of = (member: Node, there = isThere): boolean => gives(member, there, context)
  if (!converts(node)) return !isThere && takesUndefined(node, forInput(context))
  if (node.form === 'custom') return !isThere && foreignGives(node)
  if (node.form === 'reference') return of(node.target())
  if (node.form === 'message') return of(node.member)
  if (node.form === 'union') return node.members.some((member) => of(member))
  if (node.form === 'both' || node.form === 'all') return of(node.members[0]!)
  if (node.form !== 'conversion') return false
  const member = node.members[0]!
  const isValue = 'value' in node && node.value !== undefined && typeof node.value !== 'function'
  switch (node.how) {
    case 'default':
      return of(member, isThere || isValue)
    case 'catch':
      return !isValue || of(member)
    case 'pipe':
      return !node.members.reduce((there, step) => !of(step, there), isThere)
    case 'step':
      return !node.name
    case 'text':
      return !!node.optional || of(member, isThere && node.reads !== 'blank')
  }
}

/** On the side that is being described. */
export function mayBeUndefined(node: Node, context: Context): boolean {
  return context.io === 'input' ? takesUndefined(node, context) : gives(node, false, context)
}
