import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { linkProduct, writeWhole } from '../../cache.js'
import { CACHE, ROOT } from '../../paths.js'
import { checksSource } from './source.js'
import { transpile } from './transpile.js'

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')

function sourceOf(file) {
  if (file === 'five' || file === 'more') return checksSource(file)
  if (file === 'calls') return read('calls.ts')
  // The original's own module, with the one change that a user would make.
  return read(`../compat/${file}.js`).replace(`from '${file}'`, `from 'tersetype/compat/${file}'`)
}

/** Builds one of tersetype's modules afresh, and gives its path. */
export function tersetypeModule(id, file, options) {
  linkProduct()
  const code = transpile(sourceOf(file), { packageFolder: ROOT, ...options })
  return writeWhole(join(CACHE, id, `${file}.js`), code)
}
