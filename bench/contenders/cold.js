// Each peer's module for a cold start. Its `checks` holds a function that gives a verdict, for each
// schema.
import { join } from 'node:path'
import { writeWhole } from '../cache.js'
import { CACHE } from '../paths.js'
import { cold, spell } from '../workloads/cold.js'
import * as json from './json-schema/five.js'

const text = JSON.stringify
const choices = (words) => words.map((word) => text(word)).join(' | ')
const braced = (field) => (fields) => `{ ${fields.map(field).join(', ')} }`

/** For a library that wraps an optional field's type in a call. */
const wrapping = (object, optional) => (fields) =>
  `${object}(${braced(({ key, type, isOptional }) => `${key}: ${isOptional ? `${optional}(${type})` : type}`)(fields)})`

const JSON_SCHEMA = {
  string: () => json.string,
  number: () => json.number,
  boolean: () => json.boolean,
  integer: (maximum) => ({ type: 'integer', minimum: 0, maximum }),
  text: (maxLength) => ({ type: 'string', minLength: 1, maxLength }),
  choice: (words) => ({ enum: words }),
  list: json.arrayOf,
  shape: (fields) => ({
    ...json.shape(Object.fromEntries(fields.map(({ key, type }) => [key, type]))),
    required: fields.filter(({ isOptional }) => !isOptional).map(({ key }) => key),
  }),
}

const TYPESCRIPT = {
  string: () => 'string',
  number: () => 'number',
  boolean: () => 'boolean',
  integer: (max) => `number & tags.Type<'int32'> & tags.Minimum<0> & tags.Maximum<${max}>`,
  text: (max) => `string & tags.MinLength<1> & tags.MaxLength<${max}>`,
  choice: choices,
  list: (member) => `Array<${member}>`,
  shape: braced(({ key, type, isOptional }) => `${key}${isOptional ? '?' : ''}: ${type}`),
}

const TERSETYPE = {
  string: () => 's',
  number: () => 'n',
  boolean: () => 'b',
  integer: (max) => `i(0..${max})`,
  text: (max) => `s(1..${max})`,
  choice: choices,
  list: (member) => `a<${member}>`,
  shape: TYPESCRIPT.shape,
}

const ARKTYPE = {
  string: () => "'string'",
  number: () => "'number'",
  boolean: () => "'boolean'",
  integer: (max) => `'0 <= number.integer <= ${max}'`,
  text: (max) => `'1 <= string <= ${max}'`,
  choice: (words) => `'${choices(words)}'`,
  list: (member) => `[${member}, '[]']`,
  shape: braced(({ key, type, isOptional }) => `'${key}${isOptional ? '?' : ''}': ${type}`),
}

const ZOD = {
  string: () => 'z.string()',
  number: () => 'z.number()',
  boolean: () => 'z.boolean()',
  integer: (max) => `z.int().min(0).max(${max})`,
  text: (max) => `z.string().min(1).max(${max})`,
  choice: (words) => `z.enum(${text(words)})`,
  list: (member) => `z.array(${member})`,
  shape: wrapping('z.object', 'z.optional'),
}

const VALIBOT = {
  string: () => 'v.string()',
  number: () => 'v.number()',
  boolean: () => 'v.boolean()',
  integer: (max) => `v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(${max}))`,
  text: (max) => `v.pipe(v.string(), v.minLength(1), v.maxLength(${max}))`,
  choice: (words) => `v.picklist(${text(words)})`,
  list: (member) => `v.array(${member})`,
  shape: wrapping('v.object', 'v.optional'),
}

const SURY = {
  string: () => 'S.string',
  number: () => 'S.number',
  boolean: () => 'S.boolean',
  integer: (max) => `S.integer.with(S.gte, 0).with(S.lte, ${max})`,
  text: (max) => `S.string.with(S.minLength, 1).with(S.maxLength, ${max})`,
  choice: (words) => `S.union(${text(words)})`,
  list: (member) => `S.array(${member})`,
  shape: wrapping('S.schema', 'S.optional'),
}

const all = (spelling) => cold.map(({ form }) => spell(form, spelling))

const source = (head, schemas, check) =>
  `${head}\nconst schemas = [\n${schemas.join(',\n')}\n]\nexport const checks = schemas.map(${check})\n`

const jsonSchemas = () => all(JSON_SCHEMA).map((schema) => text(schema))

export const tersetypeSource = () =>
  source(
    "import { type } from 'tersetype'",
    all(TERSETYPE).map((expression) => `type('${expression}')`),
    '(schema) => schema.is',
  )

const SOURCES = {
  arktype: () =>
    source("import { type } from 'arktype'", all(ARKTYPE), '(schema) => type(schema).allows'),
  ajv: () =>
    source(
      "import Ajv from 'ajv'\nconst ajv = new Ajv({ validateSchema: false, meta: false, code: { optimize: false } })",
      jsonSchemas(),
      '(schema) => ajv.compile(schema)',
    ),
  // To compile a schema does not pay for one value.
  typebox: () =>
    source("import { Check } from 'typebox/schema'", jsonSchemas(), '(s) => (x) => Check(s, x)'),
  zod: () => source("import * as z from 'zod'", all(ZOD), '(s) => (x) => z.validate(s, x)'),
  valibot: () => source("import * as v from 'valibot'", all(VALIBOT), '(s) => (x) => v.is(s, x)'),
  sury: () => source("import * as S from 'sury'", all(SURY), '(schema) => S.isInput(schema)'),
  async typia() {
    const { compileTypia } = await import('./typia/module.js')
    const checks = all(TYPESCRIPT).map((type) => `typia.createIs<${type}>()`)
    const code = source("import typia, { type tags } from 'typia'", checks, '(is) => is')
    return compileTypia(writeWhole(join(CACHE, 'typia', 'cold.ts'), code))
  },
  async 'ata-validator'() {
    const { bundleCompact } = await import('ata-validator/build')
    const folder = join(CACHE, 'ata-validator')
    writeWhole(join(folder, 'bundle.js'), bundleCompact(all(JSON_SCHEMA), { format: 'esm' }))
    return "import all from './bundle.js'\nexport const checks = all.map((check) => (x) => check(x).valid)"
  },
}

export const COLD_PEERS = Object.keys(SOURCES)

export const coldModule = async (id) => writeWhole(join(CACHE, id, 'cold.js'), await SOURCES[id]())
