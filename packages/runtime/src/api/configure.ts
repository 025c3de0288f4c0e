import { SETTINGS, type Settings, type Shared } from '../issues/settings.ts'
import { show } from '../issues/text.ts'
import { mistake } from '../language/mistakes.ts'
import { suggest } from '../language/suggest.ts'
import { isRecord, kindOf } from '../values/kind-of.ts'

/** The kinds that each setting takes, of which a mistake names the first. */
const KINDS: Record<keyof Settings, string[]> = {
  previews: ['boolean'],
  messages: ['function', 'null'],
}

/** Changes the given settings for the whole program, compiled checks included. */
export function configure(settings: Settings): void {
  if (!isRecord(settings)) {
    throw mistake('invalid-option', `s: expected an object, got ${kindOf(settings)}.`)
  }
  for (const key of Object.keys(settings)) {
    if (!Object.hasOwn(KINDS, key)) {
      throw mistake('invalid-option', ` ${show(key)}.${suggest(key, Object.keys(KINDS))}`)
    }
  }
  const shared = globalThis as Shared
  const changed: Record<string, unknown> = { ...shared[SETTINGS] }
  for (const [key, kinds] of Object.entries(KINDS)) {
    const value = settings[key]
    if (value === undefined) continue
    if (!kinds.includes(kindOf(value))) {
      throw mistake('invalid-option', ` "${key}": expected a ${kinds[0]}, got ${kindOf(value)}.`)
    }
    changed[key] = value
  }
  shared[SETTINGS] = changed
}
