// `A & B` in a parser. Shapes each parse the input, and their outputs are merged. Any other later
// part checks the output so far.
import type { AllNode, Node } from '../language/tree.ts'
import { nodesIn } from '../language/walk.ts'
import { givesObject } from '../parsers/both.ts'
import { allOf, anyOf } from './combine.ts'
import { shapeOf } from './containers.ts'
import { unrepresentable, type Context } from './context.ts'
import { convert } from './convert.ts'
import type { Fragment } from './fragment.ts'
import { converts, forInput, sideFor } from './sides.ts'

/** A key that a part gives, or undefined for an index signature; and whether the part converts it. */
type Claim = [key: string | undefined, isConverted: boolean]

/** The parts that parse the input itself. */
function mergedParts([first, ...later]: Node[]): Node[] {
  return [first!, ...(givesObject(first!) ? later.filter(givesObject) : [])]
}

/** A part's output with room for the others' keys. A definition would have none, so it is written out. */
function opened(node: Node, outer: Context, claims: Claim[]): Fragment {
  const context = sideFor(node, outer)
  const open = (part: Node): Fragment => opened(part, context, claims)
  if (node.form === 'reference') return open(node.target())
  if (node.form === 'message') return open(node.member)
  if (node.form === 'conversion') return open(node.members[0]!)
  if (node.form === 'union') return anyOf(node.members.map(open), context)
  if (node.form === 'both' || node.form === 'all')
    return mergedOutput(node.members, context, claims)
  if (node.form !== 'shape') return convert(node, context)
  const isConverted = (member: Node): boolean => context.io === 'output' && converts(member)
  for (const { key, member } of node.fields) claims.push([key, isConverted(member)])
  const { key, member } = node.others ?? {}
  if (member) claims.push([undefined, isConverted(member) || (!!key && isConverted(key))])
  return shapeOf({ ...node, exact: false }, context, true)
}

function clash([key, isConverted]: Claim, [other, isAlsoConverted]: Claim): boolean {
  return (
    (isConverted || isAlsoConverted) && (key === other || key === undefined || other === undefined)
  )
}

function mergedOutput(members: Node[], context: Context, all: Claim[] = []): Fragment {
  const merged = mergedParts(members)
  const earlier: Claim[] = []
  let clashes = false
  const parts = members.map((part) => {
    if (!merged.includes(part)) return convert(part, forInput(context))
    const claims: Claim[] = []
    const fragment = opened(part, context, claims)
    clashes ||= claims.some((one) => earlier.some((other) => clash(one, other)))
    earlier.push(...claims)
    return fragment
  })
  all.push(...earlier)
  if (!clashes) return allOf(parts)
  return unrepresentable(context, 'a key that one part of "&" converts and another has too', {
    type: 'object',
  })
}

function holdsStep(node: Node): boolean {
  return nodesIn(node, converts).some((one) =>
    one.form === 'conversion' ? one.how === 'step' : one.form === 'custom' && converts(one),
  )
}

export function joinedOf({ members }: AllNode, context: Context): Fragment {
  const merged = mergedParts(members)
  if (context.io === 'output') {
    if (merged.length > 1) return mergedOutput(members, context)
    return allOf(members.map((part, i) => convert(part, i === 0 ? context : forInput(context))))
  }
  const isChanged = merged.length < members.length && merged.some(holdsStep)
  const later = (part: Node): Fragment =>
    isChanged ? unrepresentable(context, "a check of a step's result") : convert(part, context)
  return allOf(
    members.map((part) => (merged.includes(part) ? convert(part, context) : later(part))),
  )
}
