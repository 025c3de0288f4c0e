// The forms that only a parser has. Its input is described as a sender should write it: what the
// parser only puts up with, such as `' 12 '` for a number or anything before a `catch`, is left out.
import type { ConversionNode, Node } from '../language/tree.ts'
import { allOf } from './combine.ts'
import { unrepresentable, type Context } from './context.ts'
import { convert } from './convert.ts'
import { orCaught, withDefault } from './fallbacks.ts'
import { ANYTHING, type Fragment } from './fragment.ts'
import { converts, firstSteps, isFunctionStep, stepsOf } from './sides.ts'

function pipeInput(pipe: Node, context: Context): Fragment {
  // After a check of text, `~n` must not say that only numbers will do.
  const steps = firstSteps(pipe).filter((step, i) => i === 0 || !converts(step))
  return allOf(steps.map((step) => convert(step, context)))
}

function pipeOutput(pipe: Node, context: Context): Fragment {
  const steps = stepsOf(pipe)
  const last = steps.slice(Math.max(steps.findLastIndex(converts), 0))
  // The checks that follow a function say what it gave.
  if (last.length > 1 && isFunctionStep(last[0]!)) last.shift()
  return allOf(last.map((step) => convert(step, context)))
}

function inputOf(node: ConversionNode, context: Context): Fragment {
  const member = node.members[0]!
  // What is left out here would be let in there.
  if (context.isNegated) return unrepresentable(context, 'a conversion under "!"')
  switch (node.how) {
    case 'default':
      return withDefault(convert(member, context), member, node.value, context)
    case 'catch':
      return convert(member, context)
    case 'pipe':
      return pipeInput(node, context)
    case 'step':
      return ANYTHING
    case 'text':
      return convert(member, {
        ...context,
        isText: node.reads === 'date' || node.reads === 'bigint',
      })
  }
}

function outputOf(node: ConversionNode, context: Context): Fragment {
  const member = node.members[0]!
  switch (node.how) {
    case 'default':
      return withDefault(convert(member, context), member, node.value, context)
    case 'catch':
      return orCaught(convert(member, context), node.value, context)
    case 'pipe':
      return pipeOutput(node, context)
    case 'step':
      if (!node.name) return unrepresentable(context, 'the result of a function')
      return node.name === 'json' ? ANYTHING : { type: 'string' }
    case 'text':
      return convert(member, context)
  }
}

export function conversionOf(node: ConversionNode, context: Context): Fragment {
  return (context.io === 'input' ? inputOf : outputOf)(node, context)
}
