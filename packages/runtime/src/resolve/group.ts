// The definitions of `types`, which may name each other in any order.
import { parseExpression } from '../language/parse-text.ts'
import type { Node } from '../language/tree.ts'
import { isPlainObject } from '../values/given.ts'
import { kindOf } from '../values/kind-of.ts'
import { resolveOne, withGiven, type Resolver } from './assertion.ts'
import { treeOf, type Definition } from './definitions.ts'

/** The texts of an assertion that see the call's names. */
export function textsIn(assertion: unknown): string[] {
  if (Array.isArray(assertion)) return assertion.flatMap(textsIn)
  return typeof assertion === 'string' ? [assertion] : []
}

/** For each name, the first that was met of those which lead to each other (Tarjan's algorithm). */
function cyclesOf(uses: Map<string, string[]>): Map<string, string> {
  const cycles = new Map<string, string>()
  const places = new Map<string, number>()
  const open: string[] = []
  function visit(name: string): number {
    const place = open.push(name) - 1
    places.set(name, place)
    let lowest = place
    for (const used of uses.get(name)!) {
      if (!cycles.has(used)) lowest = Math.min(lowest, places.get(used) ?? visit(used))
    }
    if (lowest === place) for (const member of open.splice(place)) cycles.set(member, name)
    return lowest
  }
  for (const name of uses.keys()) if (!cycles.has(name)) visit(name)
  return cycles
}

/** The tree of each definition. `args` holds the names, if there are any. */
export function resolveGroup(
  group: unknown,
  args: unknown[],
  resolver: Resolver = {},
): Map<string, Node> {
  return withGiven(args, resolver, (outer) => {
    const [wrong] = [group, ...args.slice(0, 1).filter((one) => one !== undefined)]
      .filter((one) => !isPlainObject(one))
      .map((subject) => ({
        subject,
        detail: `: types takes plain objects, got ${kindOf(subject)}.`,
      }))
    if (wrong) outer.report({ code: 'invalid-assertion', ...wrong })
    const assertions = new Map(wrong ? [] : Object.entries(group as object))
    const usedBy = (assertion: unknown): string[] =>
      textsIn(assertion)
        .flatMap((text) => [...parseExpression(text).words])
        .filter((word) => assertions.has(word))
    const cycles = cyclesOf(new Map([...assertions].map(([name, one]) => [name, usedBy(one)])))

    const definitions = new Map<string, Definition>()
    const given = { ...outer, placeholders: [], definitions }
    for (const [name, assertion] of assertions) {
      const cycle = cycles.get(name)
      definitions.set(name, { cycle, resolve: () => resolveOne(assertion, given, false, cycle) })
    }
    return new Map([...definitions].map(([name, definition]) => [name, treeOf(definition)]))
  })
}
