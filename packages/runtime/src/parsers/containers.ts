// Each parser here takes a value that is already known to be of the container's kind. They read it
// in the same order as the checks in ../interpreter/containers.ts.
import { withFaults, type Faults } from '../checks/check.ts'
import type { PathStep } from '../issues/fault.ts'
import { isBuiltInKey } from '../language/nodes.ts'
import type { Field } from '../language/tree.ts'
import { Refusal, type Convert } from './convert.ts'
import { put } from './put.ts'

type Indexed = Record<string, unknown>

/** Puts the outputs of a container's members into `output`, and gives the faults so far. */
export type Fill<Output> = (
  value: never,
  output: Output,
  room: number,
  faults: Faults,
  tag?: unknown,
) => Faults

function left(room: number, faults: Faults): number {
  return faults ? room - faults.length : room
}

function isFull(faults: Faults, room: number): boolean {
  return !!faults && faults.length >= room
}

function below(faults: Faults, output: unknown, step: PathStep): Faults {
  return output instanceof Refusal ? withFaults(faults, output.faults, step) : faults
}

/** `first` by position, then `rest` for every other member. */
export function listFill(first: Convert[], rest?: Convert): Fill<unknown[]> {
  return (value: unknown[], output, room, faults) => {
    const { length } = value
    const end = rest ? Math.max(length, first.length) : first.length
    for (let i = 0; i < end && !isFull(faults, room); i++) {
      const item = (first[i] ?? rest!)(value[i], left(room, faults))
      faults = below(faults, item, i)
      if (i < length || item !== undefined) output[i] = item
    }
    return faults
  }
}

/** Maps and sets, whose entries go by position. The value under a bad key is not parsed. */
export function entriesFill(
  member: Convert,
  key?: Convert,
): Fill<Map<unknown, unknown> | Set<unknown>> {
  return (value: Map<unknown, unknown>, output, room, faults) => {
    const keys = output instanceof Map && value.keys()
    let i = 0
    for (const item of value.values()) {
      let name = keys && keys.next().value
      if (key) faults = below(faults, (name = key(name, left(room, faults))), { key: i })
      if (!(name instanceof Refusal)) {
        const own = member(item, left(room, faults))
        faults = below(faults, own, i)
        if (output instanceof Map) output.set(name, own)
        else output.add(own)
      }
      if (isFull(faults, room)) break
      i++
    }
    return faults
  }
}

/** Own enumerable string keys. The value under a bad key is not read. */
export function dictionaryFill(
  member: Convert,
  key?: Convert,
  except?: Set<string>,
): Fill<Indexed> {
  return (value: Indexed, output, room, faults) => {
    for (const name in value) {
      if (isFull(faults, room)) break
      if (!Object.prototype.hasOwnProperty.call(value, name) || except?.has(name)) continue
      const newName = key ? key(name, left(room, faults)) : name
      faults = below(faults, newName, { key: name })
      if (newName instanceof Refusal) continue
      const item = member(value[name], left(room, faults))
      faults = below(faults, item, name)
      // A key that has been converted must not replace a field.
      if (!except?.has(newName as string)) put(output, newName as string, item)
    }
    return faults
  }
}

/** The field `tagKey` has been read, and has passed. */
export function fieldsFill(fields: Field[], converts: Convert[], tagKey?: string): Fill<Indexed> {
  const ownOnly = fields.map(({ key }) => isBuiltInKey(key))
  return (value: Indexed, output, room, faults, tag) => {
    for (let i = 0; i < fields.length && !isFull(faults, room); i++) {
      const { key, optional } = fields[i]!
      let item = tag
      if (key !== tagKey) {
        item =
          ownOnly[i] && !Object.prototype.hasOwnProperty.call(value, key) ? undefined : value[key]
        if (!optional || item !== undefined) item = converts[i]!(item, left(room, faults))
      }
      if (item instanceof Refusal) faults = withFaults(faults, item.faults, key)
      else if (item === undefined) continue
      else if (ownOnly[i]) put(output, key, item)
      else output[key] = item
    }
    return faults
  }
}
