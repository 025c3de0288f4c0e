import { join } from 'node:path'
import { BENCH } from '../paths.js'

const PLAIN = ['five', 'more']
const CHECKS = [...PLAIN, 'tree', 'formats']
const PARSING = [...CHECKS, 'linked', 'parse']
const LINKED = ['linked', 'linkedSchema']
const COMPAT = ['aproba', 'prop-types', 'api-check']

const inFolder = (folder) => (file) => join(BENCH, 'contenders', folder, `${file}.js`)
const lacks = (reason, ...names) => Object.fromEntries(names.map((name) => [name, reason]))

/**
 * A library sees a whole schema or type, whichever files its parts come from, and makes the same
 * check of it. So for `linked` it runs its `order`.
 */
const library = (build) => (file) => build(file === 'linked' ? 'five' : file)

const peer = (id, rest) => ({
  id,
  label: id,
  peer: true,
  files: [...CHECKS, 'linked'],
  build: library(inFolder(id)),
  ...rest,
})

// The builders are imported late: they load TypeScript, which may not be installed yet.
const typia = async (file) => (await import('./typia/module.js')).typiaModule(file)
const ata = async (file) => (await import('./ata-validator/module.js')).ataModule(file)

const ours = (id, label, files, options) => ({
  id,
  label,
  files,
  build: async (file) => (await import('./tersetype/module.js')).tersetypeModule(id, file, options),
})

const NOT_JSON = lacks('JSON Schema has no Map or Set', 'map', 'set')

/**
 * `build(file)` gives the path of a contender's module, for each of its `files`. `cannot` gives the
 * reason why it sits a workload out.
 */
export const contenders = [
  ours('compiled', 'tersetype, compiled', [...CHECKS, ...LINKED, 'parse', 'calls', 'aproba'], {
    plugin: true,
  }),
  ours('one-file', 'tersetype, compiled, in one file', LINKED, { plugin: true, inOneFile: true }),
  ours('legacy', 'tersetype, compiled, `experimentalDecorators`', ['calls'], {
    plugin: true,
    experimentalDecorators: true,
  }),
  ours('jit', 'tersetype, jit', [...CHECKS, ...LINKED, 'parse', 'calls'], {
    plugin: false,
    jit: true,
  }),
  ours('no-plugin', 'tersetype, no plugin', [...CHECKS, ...LINKED, 'parse', 'calls', ...COMPAT], {
    plugin: false,
  }),
  peer('hand', {
    label: 'by hand',
    build: inFolder('hand'),
    files: [...CHECKS, 'linked', 'calls'],
    cannot: {
      ...lacks('it only gives a verdict', 'validate', 'validateFailing'),
      ...lacks('formats are left to a library', 'formats'),
    },
  }),
  peer('typia', { files: PARSING, build: library(typia) }),
  peer('arktype', {
    files: PARSING,
    cannot: lacks('its Map and Set take no member types', 'map', 'set'),
  }),
  peer('ajv', { cannot: NOT_JSON }),
  peer('typebox', { cannot: NOT_JSON }),
  peer('zod-compiled', {
    label: 'zod, compiled',
    files: PARSING,
    cannot: lacks('it refuses recursion', 'tree'),
  }),
  peer('zod', { files: PARSING }),
  peer('valibot', { files: PARSING }),
  peer('sury', {
    files: PARSING,
    cannot: {
      ...lacks('it does not check the members of a Map or Set', 'map', 'set'),
      ...lacks('it stops at the first fault', 'validateFailing'),
    },
  }),
  peer('ata-validator', { files: PARSING, build: library(ata), cannot: NOT_JSON }),
  peer('mini-type-assert', {
    cannot: {
      ...lacks(
        'it has no shapes',
        'object',
        'order',
        'tagged',
        'exact',
        'wideExact',
        'polymorphic',
        'together',
        'linked',
        'tree',
        'formats',
      ),
      ...lacks(
        'it has no literals, tuples or ranges',
        'literals',
        'tuple',
        'pairs',
        'points',
        'lengths',
      ),
      ...lacks('it does not check the members of a Map or Set', 'map', 'set'),
      ...lacks('it can only throw', 'isFailing', 'validate', 'validateFailing'),
    },
  }),
  peer('original', { label: 'the original', files: COMPAT, build: inFolder('compat') }),
]

export const contenderNamed = (id) => contenders.find((contender) => contender.id === id)

export const canRun = (contender, workload) =>
  contender.files.includes(workload.file) && !contender.cannot?.[workload.check ?? workload.name]

const built = new Map()

/** The path of a contender's module, built at most once in a run. */
export function moduleOf(contender, file) {
  const key = `${contender.id}/${file}`
  if (!built.has(key)) built.set(key, contender.build(file))
  return built.get(key)
}
