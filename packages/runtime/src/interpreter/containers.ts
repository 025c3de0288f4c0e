// Each check here takes a value that is already known to be of the container's kind.
import { NO_OTHER_KEY, type Fault } from '../issue.ts'
import { isBuiltInKey, type Field } from '../tree.ts'
import { below, NO_DETAIL, type Check } from './check.ts'

type Indexed = Record<string, unknown>

const { hasOwnProperty } = Object.prototype

/** `first` by position, then `rest` for every other member. */
export function listCheck(first: Check[], rest?: Check): Check {
  return (value, room) => {
    let faults: Fault[] | undefined
    const length = rest ? (value as unknown[]).length : 0
    for (let i = 0; i < first.length || i < length; i++) {
      const found = (i < first.length ? first[i] : rest)!((value as unknown[])[i], room)
      if (found) {
        faults = below(faults, found, i)
        if ((room -= found.length) < 1) break
      }
    }
    return faults
  }
}

/** Maps and sets, whose entries go by position. */
export function entriesCheck(member: Check, key?: Check): Check {
  return (value, room) => {
    let faults: Fault[] | undefined
    let i = 0
    const keys = key && (value as Map<unknown, unknown>).keys()
    for (const item of (value as Map<unknown, unknown>).values()) {
      const badKey = key?.(keys!.next().value, room)
      const found = badKey ?? member(item, room)
      if (found) {
        faults = below(faults, found, badKey ? { key: i } : i)
        if ((room -= found.length) < 1) break
      }
      i++
    }
    return faults
  }
}

/** Own enumerable string keys. The value under a bad key is not read. */
export function dictionaryCheck(member?: Check, key?: Check): Check {
  return (value, room) => {
    let faults: Fault[] | undefined
    for (const name in value as Indexed) {
      if (!hasOwnProperty.call(value, name)) continue
      const badKey = key?.(name, room)
      const found = badKey ?? member?.((value as Indexed)[name], room)
      if (found) {
        faults = below(faults, found, badKey && member ? { key: name } : name)
        if ((room -= found.length) < 1) break
      }
    }
    return faults
  }
}

export function fieldsCheck(fields: Field[], checks: Check[]): Check {
  const ownOnly = fields.map(({ key }) => isBuiltInKey(key))
  return (value, room) => {
    let faults: Fault[] | undefined
    for (let i = 0; i < fields.length; i++) {
      const { key, optional } = fields[i]!
      const item =
        ownOnly[i] && !hasOwnProperty.call(value, key) ? undefined : (value as Indexed)[key]
      const found = !(optional && item === undefined) && checks[i]!(item, room)
      if (found) {
        faults = below(faults, found, key)
        if ((room -= found.length) < 1) break
      }
    }
    return faults
  }
}

/** The fields, and then no other key. */
export function exactCheck(fields: Field[], checkFields: Check): Check {
  const known = new Set<unknown>(fields.map(({ key }) => key))
  const checkKeys = dictionaryCheck(undefined, (key, room) =>
    known.has(key) ? undefined : room ? [[key, NO_OTHER_KEY]] : NO_DETAIL,
  )
  return (value, room) => {
    const faults = checkFields(value, room)
    if (!faults) return checkKeys(value, room)
    room -= faults.length
    return room ? [...faults, ...(checkKeys(value, room) ?? [])] : faults
  }
}
