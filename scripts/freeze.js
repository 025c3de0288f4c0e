// Records under fixtures/surface/releases what this version compiles, and what that code does.
// Libraries publish compiled code, so every later version must run it to the same effect.
import { transformSync } from '@babel/core'
import { execFileSync } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import ts from 'typescript'
import { writeFiles } from './build/write.js'
import { manifest, root } from './root.js'

/** @typedef {{ file: string, checks: string, babel?: boolean, legacy?: boolean }} Variant */

/** @type {Variant[]} */
const variants = [
  { file: 'typescript.js', checks: 'throw' },
  { file: 'typescript-legacy.cjs', checks: 'throw', legacy: true },
  { file: 'babel.js', checks: 'throw', babel: true },
  { file: 'warn.js', checks: 'warn' },
  { file: 'strip.js', checks: 'strip' },
]

// The package by its own name: the built files, as users get them.
const load = createRequire(import.meta.url)
const source = readFileSync(join(root, 'fixtures/surface/program.ts'), 'utf8')
const folder = `fixtures/surface/releases/${manifest.version}`

/**
 * @param {Variant} variant
 * @returns {string}
 */
function compile({ file, checks, babel, legacy }) {
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: file.endsWith('.cjs') ? ts.ModuleKind.CommonJS : ts.ModuleKind.ESNext,
    experimentalDecorators: legacy,
    removeComments: true,
  }
  const before = babel ? [] : [load('tersetype/transformer').before({ checks })]
  const options = { fileName: 'program.ts', compilerOptions, transformers: { before } }
  return ts.transpileModule(babel ? throughBabel(checks) : source, options).outputText
}

/**
 * @param {string} checks
 * @returns {string}
 */
function throughBabel(checks) {
  const result = transformSync(source, {
    filename: 'program.js',
    configFile: false,
    parserOpts: { plugins: ['decorators', 'decoratorAutoAccessors'] },
    plugins: [[load('tersetype/babel'), { checks }]],
  })
  return result?.code ?? ''
}

/**
 * @param {string} file
 * @param {string} code
 * @returns {unknown}
 */
function outcomesOf(file, code) {
  // Here the name "tersetype" means this package. Under fixtures, which is another, it does not.
  const path = `.cache/freeze/${file}`
  writeFiles(new Map([[path, code]]))
  const args = ['fixtures/surface/outcomes.js', path]
  return JSON.parse(execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' }))
}

const compiled = new Map(variants.map((variant) => [variant.file, compile(variant)]))
const internal = Object.keys(load('tersetype/internal')).sort()
const outcomes = Object.fromEntries(
  [...compiled].map(([file, code]) => [file, outcomesOf(file, code)]),
)
const record = `${JSON.stringify({ internal, outcomes }, null, 2)}\n`

rmSync(join(root, folder), { recursive: true, force: true })
writeFiles(new Map([...compiled].map(([file, code]) => [`${folder}/${file}`, code])))
writeFiles(new Map([[`${folder}/record.json`, record]]))
console.log(`Wrote ${folder}.`)

const words = new Set([...compiled.values()].join().match(/[\w$]+/g))
const unused = internal.filter((name) => !words.has(name))
if (unused.length) console.warn(`program.ts does not reach: ${unused.join(', ')}.`)
