import { isRecord, kindOf } from './kind-of.ts'
import { mistake } from './mistakes.ts'
import { SETTINGS, type Settings, type Shared } from './settings.ts'
import { suggest } from './suggest.ts'
import { show } from './text.ts'

/** Changes the given settings for the whole program, compiled checks included. */
export function configure(settings: Settings): void {
  if (!isRecord(settings)) {
    throw mistake('invalid-option', `s: expected an object, got ${kindOf(settings)}.`)
  }
  for (const key of Object.keys(settings)) {
    if (key !== 'previews') {
      throw mistake('invalid-option', ` ${show(key)}.${suggest(key, ['previews'])}`)
    }
  }
  const { previews } = settings
  if (previews === undefined) return
  if (typeof previews !== 'boolean') {
    throw mistake('invalid-option', ` "previews": expected a boolean, got ${kindOf(previews)}.`)
  }
  const shared = globalThis as Shared
  shared[SETTINGS] = { ...shared[SETTINGS], previews }
}
