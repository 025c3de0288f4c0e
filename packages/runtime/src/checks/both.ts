// `A & B`. It stops at the first part that fails, but for the shapes, which all have their say.
import { expectationIn, type Fault } from '../issues/fault.ts'
import { coreOf } from '../language/nodes.ts'
import type { Node } from '../language/tree.ts'
import { shapesIn } from '../language/union-plan.ts'
import { nodesIn } from '../language/walk.ts'
import { isRecord } from '../values/kind-of.ts'
import type { Check, Faults } from './check.ts'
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

export function bothCheck(parts: Node[], build: Build): Check {
  const checks = parts.map((part) => build(part))

  /** The faults of the parts from `start` on, after those of an earlier one. */
  function goOn(value: unknown, room: number, faults: Fault[], start: number): Faults {
    for (let i = start; i < parts.length && faults.length < room; i++) {
      const part = parts[i]!
      if (!isShapesOnly(part) || faults.some((fault) => meets(part, fault))) continue
      const told = new Set(faults.map(identityOf))
      const found = checks[i]!(value, room) ?? []
      faults = [...faults, ...found.filter((fault) => !told.has(identityOf(fault)))].slice(0, room)
    }
    return faults
  }

  return (value, room) => {
    for (let i = 0; i < checks.length; i++) {
      const faults = checks[i]!(value, room)
      if (faults) return isRecord(value) ? goOn(value, room, faults, i + 1) : faults
    }
  }
}
