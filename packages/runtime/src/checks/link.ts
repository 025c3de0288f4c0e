// How compiled code takes in what a plugin could not see. None of it needs the parser.
import type { Site } from '../language/mistakes.ts'
import type { Node, ReferenceNode } from '../language/tree.ts'
import { meaningOf } from '../resolve/meanings.ts'
import { isUnchanged, snapshotOf } from '../values/snapshot.ts'
import type { Check } from './check.ts'
import { compose } from './compose.ts'

/** The check of a tree whose containers bring their own, compiled. */
export function checkOf(node: Node): Check {
  return (node.check ??= compose(node, checkOf))
}

/** The node, with the `check` and the `test` that a guard calls. */
export function ready(node: ReferenceNode): ReferenceNode {
  const check = checkOf(node)
  node.test ??= (value): boolean => !check(value, 0)
  return node
}

/** What a name or a schema means. */
export function link(value: unknown, name?: string, site?: Site): ReferenceNode {
  return ready(meaningOf(value, name, site))
}

interface Linker<Guard> {
  (...values: unknown[]): Guard
  latest?: { snapshots: unknown[]; guard: Guard }
}

/** The guard for these values. A call mostly has the same ones each time, and is linked once. */
export function linked<Guard>(linker: Linker<Guard>, ...values: unknown[]): Guard {
  const { latest } = linker
  let i = 0
  while (latest && i < values.length && isUnchanged(latest.snapshots[i], values[i])) i++
  if (latest && i === values.length) return latest.guard
  const guard = linker(...values)
  linker.latest = { snapshots: values.map(snapshotOf), guard }
  return guard
}
