// Records under fixtures/surface/releases what this version offers and compiles, and what its users'
// programs do. Every later version is held to that record, so a record is never written twice.
import { transformSync } from '@babel/core'
import { buildSync } from 'esbuild'
import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import ts from 'typescript'
import { offersOf } from '../fixtures/surface/offers.js'
import { writeFiles } from './build/write.js'
import { manifest, root } from './root.js'

/** @typedef {{ file: string, checks?: string, babel?: boolean, legacy?: boolean }} Variant */

/** @type {Variant[]} */
const variants = [
  { file: 'typescript.js', checks: 'throw' },
  { file: 'typescript-legacy.cjs', checks: 'throw', legacy: true },
  { file: 'babel.js', checks: 'throw', babel: true },
  { file: 'warn.js', checks: 'warn' },
  { file: 'strip.js', checks: 'strip' },
]

const surface = join(root, 'fixtures/surface')
const folder = `fixtures/surface/releases/${manifest.version}`
// Here the name "tersetype" means this package. Under fixtures, which is another, it does not.
const scratch = '.cache/freeze'
// The package by its own name: the built files, as users get them.
const load = createRequire(import.meta.url)

/** @type {(file: string) => string} */
const read = (file) => readFileSync(join(surface, file), 'utf8')
/** @type {(data: unknown) => string} */
const json = (data) => `${JSON.stringify(data, null, 2)}\n`
/** @type {(to: string, files: [string, string][]) => void} */
const write = (to, files) => writeFiles(new Map(files.map(([f, text]) => [`${to}/${f}`, text])))

/**
 * With no `checks`, it uses no plugin.
 * @param {string} source
 * @param {Variant} variant
 * @returns {[file: string, code: string]}
 */
function compile(source, { file, checks, babel, legacy }) {
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: file.endsWith('.cjs') ? ts.ModuleKind.CommonJS : ts.ModuleKind.ESNext,
    experimentalDecorators: legacy,
    removeComments: true,
  }
  const before = checks && !babel ? [load('tersetype/transformer').before({ checks })] : []
  const options = { fileName: 'program.ts', compilerOptions, transformers: { before } }
  const input = checks && babel ? throughBabel(source, checks) : source
  return [file, ts.transpileModule(input, options).outputText]
}

/**
 * @param {string} source
 * @param {string} checks
 * @returns {string}
 */
function throughBabel(source, checks) {
  const result = transformSync(source, {
    filename: 'program.js',
    configFile: false,
    parserOpts: { plugins: ['decorators', 'decoratorAutoAccessors'] },
    plugins: [[load('tersetype/babel'), { checks }]],
  })
  return result?.code ?? ''
}

/**
 * @param {string} file In the scratch folder.
 * @returns {unknown}
 */
function outcomesOf(file) {
  const args = [join(surface, 'outcomes.js'), `${scratch}/${file}`]
  return JSON.parse(execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' }))
}

/** @returns {[string, string][]} */
function freezeProgram() {
  const built = variants.map((variant) => compile(read('program.ts'), variant))
  write(scratch, built)
  const words = new Set(built.join().match(/[\w$]+/g))
  const unused = Object.keys(load('tersetype/internal')).filter((name) => !words.has(name))
  if (unused.length) console.warn(`program.ts does not reach: ${unused.join(', ')}.`)
  const outcomes = Object.fromEntries(built.map(([file]) => [file, outcomesOf(file)]))
  return [...built, ['outcomes.json', json(outcomes)]]
}

/** @returns {[string, string][]} */
function freezeClient() {
  const files = readdirSync(join(surface, 'client')).map((name) => `client/${name}`)
  const built = files.map((file) => compile(read(file), { file: file.replace(/ts$/, 'js') }))
  write(scratch, built)
  /** @type {[string, string][]} */
  const sources = files.map((file) => [file, read(file)])
  return [...sources, ['client/outcomes.json', json(outcomesOf('client/main.js'))]]
}

/**
 * One build imports whichever runtime is installed. The other has this version's inside.
 * @returns {[string, string][]}
 */
function freezeLibrary() {
  const source = read('library.ts')
  const [, contents] = compile(source, { file: 'library.js', checks: 'throw' })
  const stdin = { contents, resolveDir: root }
  const options = { stdin, absWorkingDir: root, bundle: true, minify: true }
  const [bundle] = buildSync({ ...options, format: 'cjs', write: false }).outputFiles
  return [
    compile(source, { file: 'library.cjs', checks: 'throw' }),
    ['library-bundled.cjs', bundle?.text ?? ''],
  ]
}

if (existsSync(join(root, folder))) {
  console.error(
    `Version ${manifest.version} is already recorded in ${folder}, and later versions are held ` +
      'to that record. Raise the version in package.json first.',
  )
  process.exit(1)
}

const offers = json(offersOf(root))
write(folder, [['offers.json', offers], ...freezeProgram(), ...freezeClient(), ...freezeLibrary()])
console.log(`Wrote ${folder}.`)
