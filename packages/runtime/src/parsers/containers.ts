// Each parser here takes a value that is already known to be of the container's kind. They read it
// in the same order as the checks in ../interpreter/containers.ts.
import { withFaults, type Faults } from '../checks/check.ts'
import type { PathStep } from '../issues/fault.ts'
import { isFull, read, type Slot } from '../interpreter/containers.ts'
import { isSure } from '../interpreter/sure.ts'
import { outputOf, Refusal, type Part } from './convert.ts'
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

function below(faults: Faults, output: unknown, step: PathStep): Faults {
  return output instanceof Refusal ? withFaults(faults, output.faults, step) : faults
}

/** `first` by position, then `rest` for every other member. */
export function listFill(first: Part[], rest?: Part): Fill<unknown[]> {
  return (value: unknown[], output, room, faults) => {
    const { length } = value
    const end = rest ? Math.max(length, first.length) : first.length
    for (let i = 0; i < end && !isFull(faults, room); i++) {
      const item = outputOf(i < first.length ? first[i]! : rest!, value[i], room, faults)
      faults = below(faults, item, i)
      output[i] = item
    }
    // Members that the input left out at its end stay out.
    while (output.length > length && output.at(-1) === undefined) output.pop()
    return faults
  }
}

/** Maps and sets, whose entries go by position. The value under a bad key is not parsed. */
export function entriesFill(member: Part, key?: Part): Fill<Map<unknown, unknown> | Set<unknown>> {
  return (value: Map<unknown, unknown>, output, room, faults) => {
    const keys = output instanceof Map && value.keys()
    let i = 0
    for (const item of value.values()) {
      let name = keys && keys.next().value
      if (key) faults = below(faults, (name = outputOf(key, name, room, faults)), { key: i })
      if (!(name instanceof Refusal)) {
        const own = outputOf(member, item, room, faults)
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
export function dictionaryFill(member: Part, key?: Part, except?: Set<string>): Fill<Indexed> {
  return (value: Indexed, output, room, faults) => {
    for (const name in value) {
      if (isFull(faults, room)) break
      if (!Object.prototype.hasOwnProperty.call(value, name) || except?.has(name)) continue
      const newName = key ? outputOf(key, name, room, faults) : name
      faults = below(faults, newName, { key: name })
      if (newName instanceof Refusal) continue
      const item = outputOf(member, value[name], room, faults)
      faults = below(faults, item, name)
      // A key that has been converted must not replace a field.
      if (!except?.has(newName as string)) put(output, newName as string, item)
    }
    return faults
  }
}

/** The field at the place `tagged` has been read, and has passed. A value that `isListed` has them by place. */
export function fieldsFill(slots: Slot<Part>[], tagged: number, isListed = false): Fill<Indexed> {
  return (value: Indexed, output, room, faults, tag) => {
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i]!
      let item = i === tagged ? tag : isListed ? value[i] : read(value, slot)
      if (item === undefined && slot.optional) continue
      if (i !== tagged && !isSure(slot.part.sure, item)) {
        item = slot.part.convert(item, faults ? room - faults.length : room)
        if (item instanceof Refusal) {
          if (isFull((faults = withFaults(faults, item.faults, slot.key)), room)) break
          continue
        }
      }
      if (item === undefined) continue
      if (slot.ownOnly === true) put(output, slot.key, item)
      else output[slot.key] = item
    }
    return faults
  }
}
