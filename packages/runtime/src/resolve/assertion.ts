// From the arguments of a call to a tree. The interpreter and the compiler both start here.
import { raise, type Finding, type Report } from '../language/mistakes.ts'
import { referenceTo } from '../language/nodes.ts'
import { parseExpression } from '../language/parse-text.ts'
import type { Parsed, Term } from '../language/terms.ts'
import type { Node } from '../language/tree.ts'
import { insideOf, isPlainObject, isSchema } from '../values/given.ts'
import { kindOf } from '../values/kind-of.ts'
import { BROKEN, finished, MEANINGS } from './context.ts'
import type { Context, Converter, Given, Meanings } from './context.ts'
import { treeOf, type Definition } from './definitions.ts'
import { testNode } from './meanings.ts'
import { resolveTerm } from './term.ts'

/** How a plugin takes part: it collects the mistakes, which are otherwise thrown. */
export interface Resolver {
  report?: Report
  meanings?: Meanings
  /** For a parser. */
  converter?: Converter
}

/** Runs `resolve` with what a call gives, and then reports the mistakes in the order of the text. */
export function withGiven<T>(
  args: unknown[],
  { report = raise, meanings = MEANINGS, converter }: Resolver,
  resolve: (given: Given) => T,
): T {
  const findings: Finding[] = []
  const [first] = args
  const [names, placeholders] = isPlainObject(first) ? [first, args.slice(1)] : [{}, args]
  const later: Given['later'] = []
  const result = resolve({
    meanings,
    converter,
    names,
    placeholders,
    later,
    report: (one) => findings.push(one),
  })
  for (const work of later) work()
  const textOf = ({ origin, site }: Finding): string | undefined => (origin ?? site)?.[0]
  const offsetOf = ({ origin, site }: Finding): number => (origin ?? site)?.[1] ?? 0
  const texts = [...new Set(findings.map(textOf))]
  findings.sort(
    (a, b) => texts.indexOf(textOf(a)) - texts.indexOf(textOf(b)) || offsetOf(a) - offsetOf(b),
  )
  for (const finding of findings) report(finding)
  return result
}

/** The context of a whole text. */
export function contextFor(parsed: Parsed<unknown>, given: Given): Context {
  for (const finding of parsed.findings) given.report(finding)
  return { ...given, parsed, self: undefined, isInside: false, isAwaited: false }
}

/** The tree of a term that is all that `this` stands for. */
export function resolveWhole(term: Term, context: Context, cycle: unknown = term): Node {
  const self: Definition = {
    resolve: () => finished(resolveTerm(term, { ...context, self }), context),
    cycle,
  }
  const tree = treeOf(self)
  const { description } = context.parsed
  return description ? { ...referenceTo(tree), description } : tree
}

function invalid(assertion: unknown, { report }: Given): Node {
  // `@t('s')` with the wrong `t` arrives here with no assertion, and a bare `@t` with a context.
  const hint =
    isPlainObject(assertion) && !('addInitializer' in assertion)
      ? " Write a shape as text: '{name: s}'."
      : ' The decorator is in "tersetype/decorator".'
  report({
    code: 'invalid-assertion',
    detail: `, got ${kindOf(assertion)}.`,
    hint,
    subject: assertion,
  })
  return BROKEN
}

/** The tree of any assertion. `cycle` is that of the definition which it is. */
export function resolveOne(
  assertion: unknown,
  given: Given,
  isAwaited?: boolean,
  cycle?: unknown,
): Node {
  if (typeof assertion === 'string') {
    const parsed = parseExpression(assertion)
    return resolveWhole(parsed.result, { ...contextFor(parsed, given), isAwaited }, cycle)
  }
  if (typeof assertion === 'boolean') return { form: 'predicate', test: () => assertion }
  if (Array.isArray(assertion)) {
    const members = [...assertion].map((one) => resolveOne(one, given, false, cycle))
    return finished({ form: 'all', members }, given)
  }
  if (!isSchema(assertion)) return testNode(assertion) ?? invalid(assertion, given)
  const { unit, source } = insideOf(assertion) ?? {}
  // A schema that was compiled without its tree is read again.
  if (!source || unit) return given.meanings.meaningOf(assertion)
  return { ...referenceTo(resolveAssertion(...source)), isSchema: true }
}

/** `args` are the names, if there are any, and then the placeholders. */
export function resolveAssertion(
  assertion: unknown,
  args: unknown[] = [],
  resolver: Resolver = {},
): Node {
  return withGiven(args, resolver, (given) => resolveOne(assertion, given))
}
