// The checks of what a container holds.
import { NO_DETAIL, withFaults, type Check, type Faults } from '../checks/check.ts'
import { isWithin, limitsOf } from '../checks/leaf.ts'
import { NO_OTHER_KEY, type PathStep } from '../issues/fault.ts'
import { isBuiltInKey } from '../language/nodes.ts'
import type { Field, Range } from '../language/tree.ts'
import { isRecord } from '../values/kind-of.ts'
import { isSure, sureOf, type Sure } from './sure.ts'

type Indexed = Record<string, unknown>

export interface Member {
  check: Check
  sure: Sure
}

export function isFull(faults: Faults, room: number): boolean {
  return faults !== undefined && faults.length >= room
}

/** The faults so far, and those of a member that is one `step` down. */
function below(faults: Faults, room: number, check: Check, item: unknown, step: PathStep): Faults {
  const found = check(item, faults ? room - faults.length : room)
  return found ? withFaults(faults, found, step) : faults
}

/**
 * `first` by position, then `rest` for every other member. `outside` judges the list itself, and is
 * not asked about an array with one of the `lengths`.
 */
export function listCheck(first: Member[], rest?: Member, outside?: Check, lengths?: Range): Check {
  const limits = lengths && limitsOf(lengths)
  return (value, room) => {
    const list = value as unknown[]
    const isUsual = Array.isArray(list) && (limits === undefined || isWithin(limits, list.length))
    let faults = isUsual ? undefined : outside?.(list, room)
    if (faults) return faults
    let i = 0
    for (; i < first.length; i++) {
      const { check, sure } = first[i]!
      const item = list[i]
      if (isSure(sure, item)) continue
      if (isFull((faults = below(faults, room, check, item, i)), room)) return faults
    }
    if (!rest) return faults
    const { check, sure } = rest
    for (const { length } = list; i < length; i++) {
      const item = list[i]
      if (isSure(sure, item)) continue
      if (isFull((faults = below(faults, room, check, item, i)), room)) break
    }
    return faults
  }
}

/** Of a map or a set, whose entries go by position. The value under a bad key is not checked. */
export function entriesCheck(member: Member, key?: Member): Check {
  return (value, room) => {
    let faults: Faults
    let i = 0
    const keys = key && (value as Map<unknown, unknown>).keys()
    for (const item of (value as Map<unknown, unknown>).values()) {
      const before = faults
      const name = keys?.next().value
      if (key && !isSure(key.sure, name)) faults = below(faults, room, key.check, name, { key: i })
      if (faults === before && !isSure(member.sure, item)) {
        faults = below(faults, room, member.check, item, i)
      }
      if (isFull(faults, room)) break
      i++
    }
    return faults
  }
}

/** Of an object's own enumerable string keys. The value under a bad key is not read. */
export function dictionaryCheck(member?: Member, key?: Member, fields: Field[] = []): Check {
  const names = fields.map((field) => field.key)
  const named = new Set(names)
  return (value, room) => {
    let faults: Faults
    let next = 0
    for (const name in value as Indexed) {
      // Keys mostly come in the order of the fields, which spares a search.
      if (next < names.length && name === names[next++]) continue
      if (next > 0 && named.has(name)) continue
      // Engines answer this spelling from the loop's own list of keys.
      if (!Object.prototype.hasOwnProperty.call(value, name)) continue
      const before = faults
      if (key && !isSure(key.sure, name)) {
        faults = below(faults, room, key.check, name, member ? { key: name } : name)
      }
      if (member && faults === before) {
        const item = (value as Indexed)[name]
        if (!isSure(member.sure, item)) faults = below(faults, room, member.check, item, name)
      }
      if (isFull(faults, room)) break
    }
    return faults
  }
}

/** No key but those of the fields. */
export function exactCheck(fields: Field[]): Check {
  const check: Check = (key, room) => (room ? [[key, NO_OTHER_KEY]] : NO_DETAIL)
  return dictionaryCheck(undefined, { check, sure: sureOf() }, fields)
}

/** The faults so far, and as many more of the `check` as there is room for. */
export function withMore(faults: Faults, check: Check, value: unknown, room: number): Faults {
  if (!faults) return check(value, room)
  return isFull(faults, room) ? faults : [...faults, ...(check(value, room - faults.length) ?? [])]
}

/** What it takes to read a field. All have the same properties, so engines read those fast. */
export interface Slot<Part> {
  key: string
  optional: boolean
  ownOnly: boolean
  part: Part
}

export function slotFor<Part>({ key, optional }: Field, part: Part): Slot<Part> {
  return { key, optional: !!optional, ownOnly: isBuiltInKey(key), part }
}

export function read(value: Indexed, { key, ownOnly }: Slot<unknown>): unknown {
  return ownOnly === true && !Object.prototype.hasOwnProperty.call(value, key)
    ? undefined
    : value[key]
}

/** A shape's fields, and then its `others`. What is no record is left to `reject`. */
export function shapeCheck(slots: Slot<Member>[], reject: Check, others?: Check): Check {
  return (value, room) => {
    if (!isRecord(value)) return reject(value, room)
    let faults: Faults
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i]!
      const item = read(value, slot)
      if (isSure(slot.part.sure, item) || (item === undefined && slot.optional)) continue
      faults = below(faults, room, slot.part.check, item, slot.key)
      if (isFull(faults, room)) return faults
    }
    return others ? withMore(faults, others, value, room) : faults
  }
}
