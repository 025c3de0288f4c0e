import { isRecord, kindOf } from '../values/kind-of.ts'
import { mistake } from '../language/mistakes.ts'
import { SETTINGS, type Settings, type Shared } from '../issues/settings.ts'
import { suggest } from '../language/suggest.ts'
import { show } from '../issues/text.ts'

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
