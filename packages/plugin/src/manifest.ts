import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

interface Manifest {
  path: string
  version: string
}

/** This file lies at another depth in the sources than in each built chunk. */
function find(folder: string): Manifest {
  const path = join(folder, 'package.json')
  const read = existsSync(path) ? readFileSync(path, 'utf8') : '{}'
  const { version } = JSON.parse(read) as Partial<Manifest>
  if (version) return { path, version }
  if (dirname(folder) === folder) throw new Error('tersetype cannot find its own package.json.')
  return find(dirname(folder))
}

let found: Manifest | undefined

/** Our own package.json. */
export function manifest(): Manifest {
  return (found ??= find(dirname(fileURLToPath(import.meta.url))))
}
