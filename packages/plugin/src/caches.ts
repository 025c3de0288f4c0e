// A host's cache knows a file's text, but not what we would now make of it.
import { createHash } from 'node:crypto'
import type { Options } from '../../compiler/src/options.ts'
import { manifest } from './manifest.ts'

/** A short word that changes with the options, and with the version of tersetype. */
export function fingerprintOf(options: Options): string {
  const text = JSON.stringify([manifest().version, options], (_, value: unknown) =>
    value instanceof RegExp ? { pattern: String(value) } : value,
  )
  return createHash('sha256').update(text).digest('hex').slice(0, 12)
}

const warned = new Set<string>()

/** For a cache that we cannot reach: a build that leaves checks out of it says so, once. */
export function warnOfCache({ checks }: Options, cache: string, remedy: string): void {
  const text = `tersetype: this build has checks: '${checks}', and ${cache} does not see that option. It would give the same code to a build that should throw. ${remedy}`
  if (checks === 'throw' || warned.has(text)) return
  warned.add(text)
  console.warn(text)
}
