// The steps of a parser: those of a check, and between them the ones that build its output.
import { JSON_TEXT, type ConversionNode, type Node } from '../../../runtime/src/tooling.ts'
import { js, statement, type Code } from '../code.ts'
import { isCalled } from '../link/calls.ts'
import { isOpen } from '../link/open.ts'
import { lower } from './lower.ts'
import { kindOutput, shapeOutput, tupleOutput } from './output-containers.ts'
import { blameAt, demand, type Lower, type Place } from './place.ts'
import { kind, not, when, type Step } from './steps.ts'
import { isLeaves } from './test.ts'
import { unionSteps } from './union.ts'

/** Steps, and the local that holds the output after them if they found no fault. */
export type Lowered = [steps: Step[], output: Code]

export function declare(local: Code, first?: Code): Step {
  return {
    step: 'statement',
    code: statement('compound', first ? js`let ${local} = ${first};` : js`let ${local};`),
  }
}

export function assign(target: Code, value: Code): Step {
  return { step: 'statement', code: js`${target} = ${value};` }
}

/** The steps, with their output kept in a local that is declared outside them. */
export function keptIn(local: Code, [steps, output]: Lowered): Step[] {
  return [...steps, assign(local, output)]
}

/** Each of the `next` gets the output so far, and runs only if that has passed. */
function chain(first: Node, next: ((at: Place) => Lowered)[], at: Place): Lowered {
  const output = at.locals.name('output')
  function from([steps, value]: Lowered, i: number): Step[] {
    if (i === next.length) return keptIn(output, [steps, value])
    return [{ step: 'sequence', parts: [steps, from(next[i]!({ ...at, value }), i + 1)] }]
  }
  return [[declare(output), ...from(lowerOutput(first, at), 0)], output]
}

export function givesString(node?: Node): boolean {
  if (node?.form === 'kind') return node.name === 'string'
  return node?.form === 'conversion' && node.how === 'step' && !!node.name && node.name !== 'json'
}

/** A built-in step starts with a check for a string, which a string before it makes needless. */
function stepsOf({ members }: ConversionNode): Node[] {
  const flat = members.flatMap((one) =>
    one.form === 'conversion' && one.how === 'pipe' ? one.members : one,
  )
  return flat.filter(
    (one, i) =>
      one.form !== 'kind' ||
      one.range ||
      one.format ||
      !givesString(one) ||
      !givesString(flat[i - 1]),
  )
}

function conversionOutput(node: ConversionNode, at: Place): Lowered {
  if (node.how === 'pipe') {
    const [first, ...steps] = stepsOf(node)
    return chain(
      first!,
      steps.map((step) => (place: Place) => lowerOutput(step, place)),
      at,
    )
  }
  const value = at.locals.name(
    node.how === 'step' ? (node.name ?? 'result') : node.how === 'text' ? node.reads : 'given',
  )
  const convert: Step = { step: 'convert', into: value, of: at.value, node }
  const next = { ...at, value }
  if (node.how === 'catch') return [[convert], value]
  if (node.how === 'step') {
    const isRead = demand(not({ test: 'unreadable', of: value }), JSON_TEXT, next)
    return [node.name === 'json' ? [convert, isRead] : [convert], value]
  }
  const [steps, output] = lowerOutput(node.members[0]!, next)
  if (node.how !== 'text' || !node.optional) return [[convert, ...steps], output]
  const kept = at.locals.name('output')
  return [
    [convert, declare(kept), ...when(not(kind(value, 'undefined')), keptIn(kept, [steps, output]))],
    kept,
  ]
}

function called(node: Node, at: Place): Lowered {
  const into = at.locals.name('output')
  return [[{ step: 'call', node, blame: blameAt(at, node), into }], into]
}

function unionOutput(node: Node & { form: 'union' }, at: Place): Lowered {
  const output = at.locals.name('output')
  const each: Lower = (branch, ...rest) => keptIn(output, lowerOutput(branch, ...rest))
  return [[declare(output, at.value), ...unionSteps(node, at, each)], output]
}

/** The twin of `buildConvert`. A union has read a shape's field `tagKey` into `tag`. */
export function lowerOutput(node: Node, at: Place, tagKey?: string, tag?: Code): Lowered {
  const asItIs = (): Lowered => [lower(node, at, tagKey), at.value]
  if (node.form === 'reference') {
    if (!node.parses && (node.isSchema || node.descends)) return asItIs()
    return isCalled(node) ? called(node, at) : lowerOutput(node.target(), at)
  }
  if (!node.parses) return asItIs()
  if (isOpen(node)) return called(node, at)
  switch (node.form) {
    case 'kind':
      return kindOutput(node, at)
    case 'shape':
      return shapeOutput(node, at, tagKey, tag)
    case 'tuple':
      return tupleOutput(node, at)
    case 'union':
      return isLeaves(node) ? asItIs() : unionOutput(node, at)
    case 'all':
    case 'both': {
      const checks = node.members
        .slice(1)
        .map((part) => (place: Place): Lowered => [lower(part, place), place.value])
      return chain(node.members[0]!, checks, at)
    }
    case 'message':
      return lowerOutput(node.member, { ...at, message: node.text })
    case 'conversion':
      return conversionOutput(node, at)
    case 'literal':
    case 'pattern':
    case 'not':
    case 'predicate':
    case 'instance':
    case 'custom':
      return asItIs()
  }
}
