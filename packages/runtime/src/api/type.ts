import { build, buildWhole } from '../interpreter/build.ts'
import { askingFirst } from '../interpreter/sure.ts'
import type { Node } from '../language/tree.ts'
import { resolveAssertion } from '../resolve/assertion.ts'
import { resolveGroup } from '../resolve/group.ts'
import type { Schema, TypeFunction, TypesFunction } from '../types/api.ts'
import { hooks } from './hooks.ts'
import { groupOf, schemaFrom, type Guards } from './schema.ts'

function guardsFor(tree: Node): Guards {
  const [check, whole] = [askingFirst(tree, build(tree)), buildWhole(tree)]
  const guards: Guards = [
    (value): boolean => !whole(value, 0),
    check,
    (): Node => tree,
    (value): boolean => !check(value, 0),
  ]
  return hooks.jit?.schema(tree, guards) ?? guards
}

/** A reusable check that is also a Standard Schema. A mistake in it throws at once. */
export const type = function type(assertion: unknown, ...placeholders: unknown[]): Schema {
  return schemaFrom(guardsFor(resolveAssertion(assertion, placeholders)), assertion, placeholders)
} as TypeFunction

/** A schema for each definition. They may name each other in any order. */
export const types = function types(definitions: Record<string, unknown>, names?: object): unknown {
  const trees = [...resolveGroup(definitions, [names])]
  return groupOf(
    schemaFrom,
    definitions,
    names,
    trees.map(([name, tree]) => [name, guardsFor(tree)]),
  )
} as unknown as TypesFunction
