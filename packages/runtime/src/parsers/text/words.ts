import { Unreadable } from './unreadable.ts'

export function readBlank(value: unknown): unknown {
  return typeof value === 'string' && !value.trim() ? undefined : value
}

export function readBoolean(value: unknown): unknown {
  if (typeof value !== 'string') return value
  // Most text needs no copy made of it.
  if (value === 'true') return true
  if (value === 'false') return false
  const word = value.trim().toLowerCase()
  if (word === 'true' || word === '1' || word === 'yes' || word === 'on') return true
  if (word === 'false' || word === '0' || word === 'no' || word === 'off') return false
  return word ? new Unreadable('not-boolean') : undefined
}

export function readJson(value: unknown): unknown {
  if (typeof value !== 'string') return value
  try {
    return JSON.parse(value)
  } catch {
    // The engine's message quotes the text.
    return new Unreadable('not-json')
  }
}
