import { join } from 'node:path'
import { toStandaloneModule } from 'ata-validator/build'
import { writeWhole } from '../../cache.js'
import { CACHE } from '../../paths.js'
import { workloads } from '../../workloads/index.js'
import * as composed from '../json-schema/composed.js'
import * as five from '../json-schema/five.js'
import * as more from '../json-schema/more.js'

const SCHEMAS = { ...five, ...more, ...composed, tagged: more.discriminated }

const DRAFT_7 = { $schema: 'http://json-schema.org/draft-07/schema#' }

const save = (name, text) => writeWhole(join(CACHE, 'ata-validator', `${name}.js`), text)

/** Compiles a schema ahead of time, and gives the specifier of its module. */
function standalone(name, schema, options) {
  save(
    `${name}.schema`,
    toStandaloneModule({ ...DRAFT_7, ...schema }, { format: 'esm', ...options }),
  )
  return `'./${name}.schema.js'`
}

const asserting = (name) => `
  import { isValid as is_${name}, validate as validate_${name} } from ${standalone(name, SCHEMAS[name])}
  export const ${name} = (v) => (is_${name}(v) ? v : fail(validate_${name}(v)))`

const FAIL = 'function fail({ errors }) { throw new TypeError(errors[0].message) }'

const uses = () => `
  import { isValid, validate as validateOrder } from ${standalone('orders', five.order, { onePass: true })}
  export const isFailing = isValid
  export function validate(v) {
    const result = validateOrder(v)
    return result.valid || result.errors.map((error) => error.message)
  }`

/** Only its runtime can convert text. */
const parsers = () => `
  export { parse as parseObject } from ${standalone('parsed', five.object, { parse: true })}
  export { parse as parseOrder } from ${standalone('parsedOrder', five.order, { parse: true })}
  export { parseQuery } from ${JSON.stringify(new URL('query.js', import.meta.url))}`

export function ataModule(file) {
  if (file === 'parse') return save(file, parsers())
  const own = workloads.checks.filter((each) => each.file === file && each.name in SCHEMAS)
  const lines = own.map(({ name }) => asserting(name))
  return save(file, [FAIL, ...lines, file === 'more' ? uses() : ''].join('\n'))
}
