// Each check here takes a value that is already known to be of the container's kind.
import { isSure, NO_DETAIL, withFaults, type Check, type Faults } from '../checks/check.ts'
import { NO_OTHER_KEY, type PathStep } from '../issues/fault.ts'
import { isBuiltInKey } from '../language/nodes.ts'
import type { Field } from '../language/tree.ts'

type Indexed = Record<string, unknown>

function isFull(faults: Faults, room: number): boolean | undefined {
  return faults && faults.length >= room
}

/** The faults so far, and those of a member that is one `step` down. */
function below(faults: Faults, room: number, check: Check, item: unknown, step: PathStep): Faults {
  const found = !isSure(check, item) && check(item, faults ? room - faults.length : room)
  return found ? withFaults(faults, found, step) : faults
}

/** `first` by position, then `rest` for every other member. */
export function listCheck(first: Check[], rest?: Check): Check {
  return (value, room) => {
    let faults: Faults
    let i = 0
    for (; i < first.length && !isFull(faults, room); i++) {
      faults = below(faults, room, first[i]!, (value as unknown[])[i], i)
    }
    for (
      const length = rest ? (value as unknown[]).length : 0;
      i < length && !isFull(faults, room);
      i++
    ) {
      faults = below(faults, room, rest!, (value as unknown[])[i], i)
    }
    return faults
  }
}

/** Maps and sets, whose entries go by position. The value under a bad key is not checked. */
export function entriesCheck(member: Check, key?: Check): Check {
  return (value, room) => {
    let faults: Faults
    let i = 0
    const keys = key && (value as Map<unknown, unknown>).keys()
    for (const item of (value as Map<unknown, unknown>).values()) {
      const before = faults
      if (key) faults = below(faults, room, key, keys!.next().value, { key: i })
      if (faults === before) faults = below(faults, room, member, item, i)
      if (isFull(faults, room)) break
      i++
    }
    return faults
  }
}

/** Own enumerable string keys. The value under a bad key is not read. */
export function dictionaryCheck(member?: Check, key?: Check, except?: Set<string>): Check {
  return (value, room) => {
    let faults: Faults
    for (const name in value as Indexed) {
      // Engines answer this spelling from the loop's own list of keys.
      if (!Object.prototype.hasOwnProperty.call(value, name) || except?.has(name)) continue
      const before = faults
      if (key) faults = below(faults, room, key, name, member ? { key: name } : name)
      if (member && faults === before) {
        faults = below(faults, room, member, (value as Indexed)[name], name)
      }
      if (isFull(faults, room)) break
    }
    return faults
  }
}

export function fieldsCheck(fields: Field[], checks: Check[]): Check {
  const ownOnly = fields.map(({ key }) => isBuiltInKey(key))
  return (value, room) => {
    let faults: Faults
    for (let i = 0; i < fields.length && !isFull(faults, room); i++) {
      const { key, optional } = fields[i]!
      const isHidden = ownOnly[i] && !Object.prototype.hasOwnProperty.call(value, key)
      const item = isHidden ? undefined : (value as Indexed)[key]
      if (!optional || item !== undefined) faults = below(faults, room, checks[i]!, item, key)
    }
    return faults
  }
}

/** No key but the named ones. */
export function exactCheck(named: Set<string>): Check {
  return dictionaryCheck(
    undefined,
    (key, room) => (room ? [[key, NO_OTHER_KEY]] : NO_DETAIL),
    named,
  )
}

/** The faults of both. */
export function followedBy(first: Check, second: Check): Check {
  return (value, room) => {
    const faults = first(value, room)
    if (!faults) return second(value, room)
    return isFull(faults, room)
      ? faults
      : [...faults, ...(second(value, room - faults.length) ?? [])]
  }
}
