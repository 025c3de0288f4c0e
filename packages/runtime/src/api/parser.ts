import type { Node } from '../language/tree.ts'
import { buildConvert } from '../parsers/build.ts'
import type { Convert } from '../parsers/convert.ts'
import { converterFor } from '../parsers/converter.ts'
import { parsed, parserFrom } from '../parsers/parser.ts'
import { resolveAssertion } from '../resolve/assertion.ts'
import { CallCache } from '../resolve/call-cache.ts'
import { resolveGroup } from '../resolve/group.ts'
import type { ParseFunction, ParserFunction, ParsersFunction } from '../types/api.ts'
import { hooks } from './hooks.ts'
import { groupOf } from './schema.ts'

function treeOf(assertion: unknown, args: unknown[]): Node {
  return resolveAssertion(assertion, args, { converter: converterFor() })
}

function partsOf(tree: Node): [Convert, () => Node] {
  const convert = buildConvert(tree)
  return [hooks.jit?.parser(tree, convert) ?? convert, (): Node => tree]
}

/** A reusable parser that is also a Standard Schema. A mistake in it throws at once. */
export const parser = function parser(assertion: unknown, ...placeholders: unknown[]): unknown {
  return parserFrom(partsOf(treeOf(assertion, placeholders)), assertion, placeholders)
} as unknown as ParserFunction

/** A parser for each definition. They may name each other in any order. */
export const parsers = function parsers(
  definitions: Record<string, unknown>,
  names?: object,
): unknown {
  const trees = [...resolveGroup(definitions, [names], { converter: converterFor() })]
  return groupOf(
    parserFrom,
    definitions,
    names,
    trees.map(([name, tree]) => [name, partsOf(tree)]),
  )
} as unknown as ParsersFunction

const cache = /* @__PURE__ */ new CallCache((assertion, args) =>
  buildConvert(treeOf(assertion, args)),
)

/** A new value that fits the assertion, or a `CheckError` with all the issues. */
export const parse = function parse(
  value: unknown,
  assertion: unknown,
  ...placeholders: unknown[]
): unknown {
  const generated = hooks.jit?.parse.find(assertion, ...placeholders)
  if (generated !== undefined) return parsed(parse, generated, value)
  const convert =
    (placeholders.length === 0 && cache.bare(assertion)) || cache.lookUp(assertion, placeholders)
  return parsed(parse, convert, value)
} as unknown as ParseFunction
