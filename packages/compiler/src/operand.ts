import type { Node, Signature } from '../../runtime/src/tooling.ts'
import { identifier, type Code } from './code.ts'

/**
 * What the parser is given in place of a value that exists only at run time. It takes it for a
 * predicate or a class, and the guard gets the real value as a parameter.
 */
export interface Operand {
  (): void
  parameter: string
  /** An `unknown` operand can only be a class: as an assertion, it might need parsing. */
  role: 'predicate' | 'verdict' | 'unknown'
}

export function operand(index: number, role: Operand['role']): Operand {
  return Object.assign(function (): void {}, { parameter: `$${index + 1}`, role })
}

export function operandOf(node: Node): Operand | undefined {
  if (node.form === 'predicate') return node.test as Operand
  return node.form === 'instance' ? (node.owner as unknown as Operand) : undefined
}

function childrenOf(node: Node): (Node | undefined)[] {
  switch (node.form) {
    case 'kind':
      return [node.key, node.member]
    case 'not':
      return [node.member]
    case 'union':
    case 'all':
      return node.members
    case 'shape':
      return node.fields.map(({ member }) => member)
    case 'tuple':
      return [...node.members, node.rest]
    default:
      return []
  }
}

/** Every type in a signature or a list of parameters. */
export function treesOf({ members, rest, result }: Signature): Node[] {
  return [...members, rest, result].filter((node) => node !== undefined)
}

/** The predicates and `instanceof`s in a tree. */
export function usesIn(node: Node | undefined): Node[] {
  if (!node) return []
  return operandOf(node) ? [node] : childrenOf(node).flatMap(usesIn)
}

export function parameterOf({ parameter }: Operand): Code {
  return identifier(parameter)
}

/** The parameters that a guard for this tree needs. */
export function parametersFor(node: Node): Code[] {
  return [...new Set(usesIn(node).map((use) => operandOf(use)!))].map(parameterOf)
}

/** Stands around a parameter in the title of its class. Messages escape it in a user's text. */
export const TITLE_MARK = '\0'

/** Leaves the name of the class of an `instanceof` for run time. */
export function markTitle(use: Node): void {
  if (use.form === 'instance') use.title = TITLE_MARK + operandOf(use)!.parameter + TITLE_MARK
}
