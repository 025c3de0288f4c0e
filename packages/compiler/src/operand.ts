import type { Node, Signature, Site } from '../../runtime/src/tooling.ts'
import { identifier, type Code } from './code.ts'

/**
 * What is resolved in place of a value that exists only at run time. It passes for a predicate or a
 * class, and the guard gets the real value as a parameter.
 */
export interface Operand {
  (): void
  parameter: string
  /** What the source shows it to be. As an assertion, an `unknown` one might need parsing. */
  role: 'predicate' | 'verdict' | 'schema' | 'class' | 'unknown'
  /** Where it follows `instanceof`: its name and site, or for a `$` neither. */
  asClass?: [name?: string, site?: Site]
}

export function operand(index: number, role: Operand['role']): Operand {
  const mark = role === 'schema' && { '~standard': {} }
  return Object.assign(function (): void {}, { parameter: `$${index + 1}`, role, ...mark })
}

export function isOperand(value: unknown): value is Operand {
  return typeof value === 'function' && 'role' in value
}

export function operandOf(node: Node): Operand | undefined {
  if (node.form === 'predicate') return node.test as Operand
  if (node.form === 'conversion') {
    const part = node.how === 'step' ? node.run : 'value' in node && node.value
    return isOperand(part) ? part : undefined
  }
  if (node.form === 'custom') return node.check as unknown as Operand
  return node.form === 'instance' ? (node.owner as unknown as Operand) : undefined
}

/** Every type in a signature or a list of parameters. */
export function treesOf({ members, rest, result }: Signature): Node[] {
  return [...members, rest, result].filter((node) => node !== undefined)
}

export function parameterOf({ parameter }: Operand): Code {
  return identifier(parameter)
}
