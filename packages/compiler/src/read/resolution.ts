// Runs the runtime's own resolve step at build time, with operands for what is not known yet.
import { converterFor, nodesIn } from '../../../runtime/src/tooling.ts'
import type { Finding, Node, Resolver } from '../../../runtime/src/tooling.ts'
import type { Link } from '../link/link.ts'
import { isUnknown } from '../link/open.ts'
import { isOperand, operandOf, type Operand } from '../operand.ts'
import { conversionsFor, meaningsFor } from './stand-ins.ts'

/** Why a call has to be left to the runtime. */
export interface Obstacle {
  operand: Operand
  reason: string
}

export interface Resolution<T> {
  /** None if there is a mistake or an obstacle. */
  result?: T
  findings: Finding[]
  obstacle?: Obstacle
  /** In the order of the text. Each is made when the call runs, to find the mistakes in its value. */
  links: Link[]
  /** The classes that it takes for predicates. */
  suspects: Operand[]
}

const NOT_SEEN = 'this is not a literal, a function or a constant of this file'
const MAY_BE_TEXT = `${NOT_SEEN}, and could be a text. Give it a name, as in is(x, 'User', { User })`
const DERIVED =
  'a shape is derived from this, which the file does not show. Derive it where it is made'

const FROM_DERIVING: Finding['code'][] = ['invalid-derivation', 'unknown-key', 'invalid-default']

/** The operand that may make right at run time what looks like a mistake in this value or node. */
function unknownIn(subject: unknown): Operand | undefined {
  const node = subject as Node | undefined
  const isNode = typeof subject === 'object' && typeof node?.form === 'string'
  const candidates = isNode
    ? (isUnknown(node) ? nodesIn(node) : [node]).map(operandOf)
    : [subject].filter(isOperand)
  return candidates.find((one) => one?.role === 'unknown')
}

export function resolveAhead<T>(
  resolve: (resolver: Resolver) => T,
  treesOf: (result: T) => Node[],
  isParser = false,
): Resolution<T> {
  const resolution: Resolution<T> = { findings: [], links: [], suspects: [] }
  function stopAt(operand: Operand | undefined, reason: string): boolean {
    if (operand) resolution.obstacle ??= { operand, reason }
    return !!operand
  }
  const hidden: Node[] = []
  const result = resolve({
    converter: isParser ? converterFor(conversionsFor(resolution.links, hidden)) : undefined,
    meanings: meaningsFor(
      resolution.links,
      hidden,
      isParser ? (one): boolean => stopAt(one, DERIVED) : undefined,
    ),
    report(finding) {
      const reason = finding.code === 'invalid-derivation' ? DERIVED : NOT_SEEN
      if (!stopAt(unknownIn(finding.subject), reason)) resolution.findings.push(finding)
    },
  })
  if (resolution.obstacle) {
    // What was derived from a stand-in says nothing about the real value.
    const isSure = ({ code }: Finding): boolean => !FROM_DERIVING.includes(code)
    return { ...resolution, findings: resolution.findings.filter(isSure) }
  }
  if (resolution.findings.length > 0) return resolution

  // A schema of this file has been through all this where it is made.
  const isOwn = (node: Node): boolean => !('origin' in node)
  for (const node of [...treesOf(result), ...hidden].flatMap((tree) => nodesIn(tree, isOwn))) {
    const isStep = node.form === 'conversion' && node.how === 'step'
    const operand = isStep || node.form === 'predicate' ? operandOf(node) : undefined
    const isSuspect = !isStep && operand?.role === 'class'
    if (isSuspect) resolution.suspects.push(operand)
    if (isSuspect || operand?.role === 'unknown') stopAt(operand, MAY_BE_TEXT)
  }
  return resolution.obstacle ? resolution : { ...resolution, result }
}
