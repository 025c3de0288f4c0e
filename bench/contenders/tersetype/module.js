import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { linkProduct, writeWhole } from '../../cache.js'
import { CACHE, ROOT } from '../../paths.js'
import { tersetypeSource } from '../cold.js'
import { itemSource, linkedSource } from './linked.js'
import { checksSource, parsersSource } from './source.js'
import { transpile } from './transpile.js'

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')

function sourceOf(file, { inOneFile }) {
  if (['five', 'more', 'tree', 'formats'].includes(file)) return checksSource(file)
  if (file === 'parse') return parsersSource()
  if (file === 'cold') return tersetypeSource()
  if (file === 'item') return itemSource
  if (file.startsWith('linked')) return linkedSource(file, inOneFile)
  if (file === 'calls') return read('calls.ts')
  // The original's own module, with the one change that a user would make.
  return read(`../compat/${file}.js`).replace(`from '${file}'`, `from 'tersetype/compat/${file}'`)
}

/** Builds one of tersetype's modules afresh, and gives its path. */
export function tersetypeModule(id, file, options) {
  linkProduct()
  if (file.startsWith('linked') && !options.inOneFile) tersetypeModule(id, 'item', options)
  const source = (options.jit ? "import 'tersetype/jit'\n" : '') + sourceOf(file, options)
  const code = transpile(source, { packageFolder: ROOT, ...options })
  return writeWhole(join(CACHE, id, `${file}.js`), code)
}
