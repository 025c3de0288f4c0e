import { show } from '../issues/text.ts'
import { mistake } from '../language/mistakes.ts'
import type { Node, SchemaSource } from '../language/tree.ts'
import { resolveAssertion } from '../resolve/assertion.ts'
import { ANYTHING, NOTHING, type Definition, type Fragment } from './fragment.ts'
import type { Settings } from './options.ts'

/** A key, a position, or null for each member. */
type Step = string | number | null

/** What is known of a node: of its input, of that inside a negation, and of its output. */
export type ByView<T> = [Map<Node, T>, Map<Node, T>, Map<Node, T>]

/** What the parts of one conversion share. */
export interface Work {
  definitions: ByView<Definition[]>
  takesUndefined: ByView<boolean>
  sources: Map<SchemaSource, Node>
  /** Definitions are filled in one after another, so that a long chain of names needs no stack. */
  pending: (() => void)[]
  parts: number
}

export interface Context extends Settings {
  work: Work
  path: Step[]
  /** Under an odd number of `!`. */
  isNegated: boolean
  /** At a date or a bigint under `~`, which JSON can then hold as text. */
  isText?: boolean
}

export function below(context: Context, step: Step): Context {
  return { ...context, path: [...context.path, step] }
}

export function negated(context: Context): Context {
  return { ...context, isNegated: !context.isNegated }
}

export function known<T>(maps: ByView<T>, { isNegated, io }: Context): Map<Node, T> {
  return maps[io === 'output' ? 2 : isNegated ? 1 : 0]
}

/** The tree of a schema that was compiled without one. */
export function treeFrom(source: SchemaSource, { work }: Context): Node {
  if (!work.sources.has(source)) work.sources.set(source, resolveAssertion(...source))
  return work.sources.get(source)!
}

function labelOf(step: Step): string {
  if (typeof step !== 'string') return `[${step ?? '*'}]`
  return /^[a-z_$][\w$]*$/i.test(step) ? `.${step}` : `[${show(step)}]`
}

export function errorAt({ path, target }: Context, what: string, remedy: string): Error {
  const detail = ` in ${target}: ${what} at "value${path.map(labelOf).join('')}". ${remedy}.`
  return Object.assign(mistake('unrepresentable', detail), {
    path: path.map((step) => step ?? '*'),
  })
}

/**
 * Throws for a part that JSON Schema cannot say, or gives what stands in for it. That takes at
 * least what the part does, so that the document refuses no value which passes the schema.
 */
export function unrepresentable(context: Context, what: string, loose = ANYTHING): Fragment {
  if (context.unrepresentable === 'any') return context.isNegated ? NOTHING : loose
  throw errorAt(context, what, "To leave it unconstrained, pass { unrepresentable: 'any' }")
}
