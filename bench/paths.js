import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const BENCH = fileURLToPath(new URL('.', import.meta.url))
export const ROOT = join(BENCH, '..')

/** Generated modules and projects. Kept after a run, so that compiled guards can be read. */
export const CACHE = join(BENCH, '.cache')
