// Which nodes have an output that differs from their input. This follows ../parsers/compose.ts.
import { coreOf } from '../language/nodes.ts'
import type { Node } from '../language/tree.ts'
import type { Context } from './context.ts'

/** Whether the node changes the value, where it stands in a parser. */
export function converts(node: Node): boolean {
  if (node.form === 'custom') return !!node.schema && !node.source
  if (node.form !== 'reference') return node.form === 'conversion' || !!node.parses
  return node.isSchema || node.descends ? !!node.parses : converts(node.target())
}

export function forInput(context: Context): Context {
  return context.io === 'input' ? context : { ...context, io: 'input' }
}

/** What gives the value as it is gives just what it takes, also of a parser that it names. */
export function sideFor(node: Node, context: Context): Context {
  return context.io === 'output' && !converts(node) ? forInput(context) : context
}

/** The steps of a pipe. A built-in step is itself a pipe, which first checks for a string. */
export function stepsOf(node: Node): Node[] {
  const core = coreOf(node)
  const isPipe = core.form === 'conversion' && core.how === 'pipe'
  return isPipe && node.form !== 'reference' ? core.members.flatMap(stepsOf) : [node]
}

/** The steps that are given the input itself. The last of them may convert it. */
export function firstSteps(pipe: Node): Node[] {
  const steps = stepsOf(pipe)
  return steps.slice(0, steps.findIndex(converts) + 1 || undefined)
}

/** Whether it is one of the user's functions, as a step. */
export function isFunctionStep(node: Node): boolean {
  const core = coreOf(node)
  return core.form === 'conversion' && core.how === 'step' && !core.name
}
