// What a parser adds to the resolve step: the converting forms.
import type { Report, Site } from '../language/mistakes.ts'
import { kindNode } from '../language/nodes.ts'
import type { ConversionTerm, Fallback, Term } from '../language/terms.ts'
import type { Node } from '../language/tree.ts'
import { BROKEN, type Context, type Converter } from '../resolve/context.ts'
import { given, isGiven } from '../resolve/name.ts'
import { resolveTerm, withText } from '../resolve/term.ts'
import { buildConvert } from './build.ts'
import { fallbackOf } from './fallback.ts'
import { finish, tilde } from './finish.ts'
import { checkDefault } from './link.ts'
import { stepNode, stepOf, STEPS } from './steps.ts'
import { readingText } from './under-text.ts'

/** As `MEANINGS`, a plugin puts its own in their place. */
export const CONVERSIONS = {
  stepOf,
  fallbackOf,
  readingText: (node: Node, optional: boolean): Node => readingText(node, optional, buildConvert),
  checkDefault: (member: Node, value: unknown, site: Site, report: Report): void =>
    checkDefault(member, value, site, report, buildConvert),
}

export type Conversions = typeof CONVERSIONS

/** Where each converting form stands, and the literal defaults that have not been tried yet. */
export interface Written {
  sites: Map<Node, Site>
  literals: Set<Node>
}

/** For one call. */
export function converterFor(conversions = CONVERSIONS): Converter {
  const written: Written = { sites: new Map(), literals: new Set() }

  function step(term: Term, context: Context): Node {
    if (term.form === 'message') return withText(step(term.member, context), term.text, context)
    if (term.form === 'placeholder' && typeof context.placeholders[term.index] === 'function') {
      const node = resolveTerm(term, context)
      return node.form === 'predicate' ? stepNode(node.test) : node
    }
    if (term.form !== 'name' || term.members || term.range) return resolveTerm(term, context)
    const { name } = term
    if (Object.hasOwn(context.names, name) && !context.definitions?.has(name)) {
      return given(term, context, conversions.stepOf) ?? BROKEN
    }
    if (isGiven(context, name) || !Object.hasOwn(STEPS, name)) return resolveTerm(term, context)
    const members = [kindNode('string'), stepNode(STEPS[name], name)]
    return { form: 'conversion', how: 'pipe', members }
  }

  function valueOf(fallback: Fallback, context: Context): unknown {
    return 'literal' in fallback
      ? fallback.literal
      : given(fallback, context, conversions.fallbackOf)
  }

  function nodeFor(term: ConversionTerm, context: Context): Node {
    const members = term.members.map((one, i) => (i > 0 ? step : resolveTerm)(one, context))
    switch (term.how) {
      case 'text':
        return tilde(members[0]!)
      case 'pipe':
        return { form: 'conversion', how: 'pipe', members }
      case 'default':
      case 'catch':
        return {
          form: 'conversion',
          how: term.how,
          members,
          value: valueOf(term.fallback, context),
        }
    }
  }

  return {
    conversion(term, context): Node {
      const node = nodeFor(term, context)
      const site: Site = [context.parsed.text, term.at]
      written.sites.set(node, site)
      const isWhole = context.parsed.stoppedAt === undefined
      if (isWhole && term.how === 'default' && 'literal' in term.fallback)
        written.literals.add(node)
      return node
    },
    finish: (tree, all) => finish(tree, all, conversions, written),
  }
}
