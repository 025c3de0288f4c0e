// Runs the runtime's own resolve step at build time, with operands for what is not known yet.
import { MEANINGS, nodesIn, referenceTo } from '../../../runtime/src/tooling.ts'
import type {
  Finding,
  Meanings,
  Node,
  Range,
  Resolver,
  Site,
} from '../../../runtime/src/tooling.ts'
import type { Class, ReferenceNode } from '../../../runtime/src/tooling.ts'
import { Link } from '../link/link.ts'
import { isUnknown } from '../link/open.ts'
import { isOperand, operandOf, type Operand } from '../operand.ts'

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

export const NOT_SEEN = 'this is not a literal, a function or a constant of this file'
const MAY_BE_TEXT = `${NOT_SEEN}, and could be a text. Give it a name, as in is(x, 'User', { User })`
const DERIVED =
  'a shape is derived from this, which the file does not show. Derive it where it is made'

/** A mistake shows only the start of a long text. */
function shortened([text, offset]: Site): Site {
  return [text.slice(0, 201), offset]
}

function meaningsFor(links: Link[], looksInto: Meanings['looksInto']): Meanings {
  const isLate = (value: unknown): value is Operand =>
    isOperand(value) && value.role !== 'predicate' && value.role !== 'class'
  function late<T>(helper: Link['helper'], hint: string, args: unknown[], site?: Site): T {
    links.push(new Link(helper, hint, args, site && shortened(site)))
    return links.at(-1) as T
  }
  return {
    looksInto,
    meaningOf(value, name, site, report): ReferenceNode & { link?: Link } {
      if (isLate(value)) {
        const link = late('link', name ?? 'schema', [value, name], site)
        return { ...referenceTo({ form: 'custom', check: value as never }, name), link }
      }
      const seen = isOperand(value) && value.role === 'class' ? class {} : value
      const node = MEANINGS.meaningOf(seen, name, site, report)
      const { origin } = node as { origin?: Operand }
      return origin ? { ...node, link: new Link('link', name ?? 'schema', [origin, name]) } : node
    },
    boundOf: (value, name, site, report) =>
      isLate(value)
        ? late('boundOf', name, [value, name], site)
        : MEANINGS.boundOf(value, name, site, report),
    messageOf: (value, name, site, report) =>
      isLate(value)
        ? late('messageOf', name, [value, name], site)
        : MEANINGS.messageOf(value, name, site, report),
    rangeOf(bounds, written, site, report): Range {
      if (bounds.every(([, limit]) => typeof limit === 'number')) {
        return MEANINGS.rangeOf(bounds, written, site, report)
      }
      const link = late('rangeOf', 'range', [bounds, written], site)
      return { ...MEANINGS.rangeOf([], written, site), link } as Range
    },
    classOf(value, name, site, report): Class {
      if (isOperand(value)) value.asClass ??= site ? [name, shortened(site)] : []
      return MEANINGS.classOf(value, name, site, report)
    },
  }
}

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
): Resolution<T> {
  const resolution: Resolution<T> = { findings: [], links: [], suspects: [] }
  function stopAt(operand: Operand | undefined, reason: string): boolean {
    if (operand) resolution.obstacle ??= { operand, reason }
    return !!operand
  }
  const result = resolve({
    meanings: meaningsFor(resolution.links, (node) => stopAt(unknownIn(node), DERIVED)),
    report(finding) {
      const reason = finding.code === 'invalid-derivation' ? DERIVED : NOT_SEEN
      if (!stopAt(unknownIn(finding.subject), reason)) resolution.findings.push(finding)
    },
  })
  if (resolution.findings.length > 0 || resolution.obstacle) return resolution

  // A schema of this file has been through all this where it is made.
  const isOwn = (node: Node): boolean => !('origin' in node)
  for (const node of treesOf(result).flatMap((tree) => nodesIn(tree, isOwn))) {
    const operand = node.form === 'predicate' ? operandOf(node)! : undefined
    if (operand?.role === 'class') resolution.suspects.push(operand)
    if (operand?.role === 'unknown' || operand?.role === 'class') stopAt(operand, MAY_BE_TEXT)
  }
  return resolution.obstacle ? resolution : { ...resolution, result }
}
