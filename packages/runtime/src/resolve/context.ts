import type { Finding, Report } from '../language/mistakes.ts'
import type { ConversionTerm, Parsed } from '../language/terms.ts'
import type { Node } from '../language/tree.ts'
import { classOf } from '../values/operands.ts'
import type { Definition } from './definitions.ts'
import { boundOf, meaningOf, messageOf, rangeOf } from './meanings.ts'
import { keyOf, recordOf } from './records.ts'

/** A plugin puts its own in their place, to leave for run time the values that it cannot see. */
export const MEANINGS = { meaningOf, boundOf, rangeOf, messageOf, classOf, keyOf, recordOf }

export type Meanings = typeof MEANINGS

export type Names = Readonly<Record<string, unknown>>

/** What a parser adds to resolving. A program that only checks bundles none of it. */
export interface Converter {
  conversion(term: ConversionTerm, context: Context): Node
  /** The tree as one that builds an output. */
  finish(tree: Node, given: Given): Node
}

/** What all the texts of one call share. */
export interface Given {
  meanings: Meanings
  converter?: Converter
  report: Report
  names: Names
  placeholders: unknown[]
  /** Those of `types`. */
  definitions?: Map<string, Definition>
  /** The work that needs every definition's tree. */
  later: (() => void)[]
}

/** Where in which text a term stands. */
export interface Context extends Given {
  parsed: Parsed<unknown>
  /** What `this` means. None in a signature. */
  self?: Definition
  /** Whether the term is about a member of the value, and no longer the value itself. */
  isInside?: boolean
  /** Whether a promise's resolved value can be checked here. */
  isAwaited?: boolean
}

/** Reports a mistake, and gives what takes whatever follows with no second one. */
export function refuse(context: Context, at: number, finding: Finding): Node {
  context.report({ ...finding, site: [context.parsed.text, at] })
  return BROKEN
}

export const ONLY_PARSERS: Finding = {
  code: 'misplaced-conversion',
  hint: ' Only a parser converts: use parser() or parse().',
}

export function finished(tree: Node, given: Given): Node {
  return given.converter?.finish(tree, given) ?? tree
}

export const BROKEN: Node = { form: 'kind', name: 'array' }

export function inside(context: Context): Context {
  return { ...context, isInside: true, isAwaited: false }
}
