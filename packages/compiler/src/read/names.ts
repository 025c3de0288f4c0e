import { NAMES, parseExpression, textsIn, type Parsed } from '../../../runtime/src/tooling.ts'
import { isOperand } from '../operand.ts'

/** The texts of an assertion, or of the definitions of `types`. */
export function textsOf(assertion: unknown): string[] {
  const isGroup = typeof assertion === 'object' && !!assertion && !Array.isArray(assertion)
  return textsIn(isGroup ? Object.values(assertion) : assertion)
}

/**
 * Whether the first of the `given` values could be names that decide what the texts mean. Those
 * win over every word but a kind.
 */
export function mayBeNames(
  assertion: unknown,
  given: unknown[],
  parse: (text: string) => Parsed<unknown> = parseExpression,
): boolean {
  const [first] = given
  if (!isOperand(first) || first.role !== 'unknown') return false
  const texts = textsOf(assertion).map(parse)
  const taken = Math.max(0, ...texts.map(({ placeholders }) => placeholders))
  if (given.length <= taken) return false
  return texts.some(({ words }) => [...words].some((word) => !NAMES.has(word)))
}
