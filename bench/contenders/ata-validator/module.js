import { join } from 'node:path'
import { toStandaloneModule } from 'ata-validator/build'
import { writeWhole } from '../../cache.js'
import { CACHE } from '../../paths.js'
import { object } from '../json-schema/five.js'

/** The object's parser is compiled ahead of time. Only the runtime can convert text. */
export function ataModule() {
  const folder = join(CACHE, 'ata-validator')
  writeWhole(join(folder, 'object.js'), toStandaloneModule(object, { format: 'esm', parse: true }))
  const query = JSON.stringify(new URL('query.js', import.meta.url))
  return writeWhole(
    join(folder, 'parse.js'),
    `export { parse as parseObject } from './object.js'\nexport { parseQuery } from ${query}\n`,
  )
}
