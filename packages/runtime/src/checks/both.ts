// `A & B`. It stops at the first part that fails, but for the shapes, which all have their say.
import { expectationIn, type Fault } from '../issues/fault.ts'
import { coreOf } from '../language/nodes.ts'
import type { Node } from '../language/tree.ts'
import { shapesIn } from '../language/union-plan.ts'
import { nodesIn } from '../language/walk.ts'
import { isRecord } from '../values/kind-of.ts'
import type { Check } from './check.ts'
import type { Build } from './union.ts'

export function isShapesOnly(node: Node): boolean {
  const core = coreOf(node)
  return core.form === 'both' ? core.members.every(isShapesOnly) : core.form === 'shape'
}

function runsUserCode(root: Node): boolean {
  const nodes = nodesIn(root, (node) => node.form !== 'reference' || !node.descends)
  return nodes.some(({ form }) => form === 'predicate' || form === 'instance' || form === 'custom')
}

/** Whether a part would show the user's code a field that has failed. */
function meets(part: Node, [, , step]: Fault): boolean {
  return shapesIn(part).some(({ fields, others }) => {
    const { member } = fields.find(({ key }) => key === step) ?? others ?? {}
    return step !== undefined && member && runsUserCode(member)
  })
}

function identityOf(fault: Fault): string {
  return JSON.stringify([expectationIn(fault).words, fault.slice(2)])
}

/** The faults so far, and those of each of the `later` parts that is a shape. */
export function withShapes(
  faults: Fault[],
  later: [part: Node, check: Check][],
  value: unknown,
  room: number,
): Fault[] {
  for (const [part, check] of later) {
    if (faults.length >= room || faults.some((fault) => meets(part, fault))) continue
    const told = new Set(faults.map(identityOf))
    const found = check(value, room) ?? []
    faults = [...faults, ...found.filter((fault) => !told.has(identityOf(fault)))].slice(0, room)
  }
  return faults
}

export function bothCheck(parts: Node[], build: Build): Check {
  const checks = parts.map((part) => build(part))
  const shapesFrom = (start: number): [Node, Check][] =>
    parts.flatMap((part, i) => (i >= start && isShapesOnly(part) ? [[part, checks[i]!]] : []))
  return (value, room) => {
    for (let i = 0; i < checks.length; i++) {
      const faults = checks[i]!(value, room)
      if (!faults) continue
      return room > 1 && isRecord(value)
        ? withShapes(faults, shapesFrom(i + 1), value, room)
        : faults
    }
  }
}
