// The trees of a signature, and of the decorator's arguments.
import { parseLastParameter, parseSignature } from '../language/parse-text.ts'
import type { List, Signature } from '../language/tree.ts'
import { kindOf } from '../values/kind-of.ts'
import {
  contextFor,
  resolveAssertion,
  resolveWhole,
  withGiven,
  type Resolver,
} from './assertion.ts'
import { resolveList, resolveTerm } from './term.ts'

export function resolveSignature(
  text: unknown,
  args: unknown[],
  resolver: Resolver = {},
): Signature {
  return withGiven(args, resolver, (given) => {
    if (typeof text !== 'string') {
      const detail = `: a signature is a string, got ${kindOf(text)}.`
      given.report({ code: 'invalid-assertion', detail, subject: text })
      return { members: [] }
    }
    const parsed = parseSignature(text)
    const context = contextFor(parsed, given)
    const { result } = parsed.result
    const list = resolveList(parsed.result, context)
    return result ? { ...list, result: resolveTerm(result, { ...context, isAwaited: true }) } : list
  })
}

/** One of the decorator's arguments. Only the last can cover the rest. */
export function resolveParameter(
  assertion: unknown,
  isLast: boolean,
  resolver: Resolver = {},
): List {
  if (!isLast || typeof assertion !== 'string') {
    return { members: [resolveAssertion(assertion, [], resolver)] }
  }
  return withGiven([], resolver, (given) => {
    const parsed = parseLastParameter(assertion)
    const { members, rest } = parsed.result
    const node = resolveWhole(rest ?? members[0]!, contextFor(parsed, given))
    return rest ? { members: [], rest: node } : { members: [node] }
  })
}
