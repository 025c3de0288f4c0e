import { dirname, join, resolve } from 'node:path'
import { rollup } from 'rollup'
import { dts } from 'rollup-plugin-dts'
import ts from 'typescript'
import { root } from '../root.js'
import { asExportAssignment } from './export-assignment.js'
import { sharedOptions } from './rollup-options.js'

/** @import { Plugin } from 'rollup' */
/** @import { Entry } from './entries.js' */

// The runtime's other entry points take its public types from the main one, where users can name them.
const RUNTIME = join(root, 'packages/runtime/src')
const PUBLIC_TYPES = join(RUNTIME, 'types/api.d.ts')
const MAIN = './index.js'

/**
 * The declarations of both formats, by path from the root.
 * @param {Entry[]} entries
 * @returns {Promise<Map<string, string>>}
 */
export async function bundleTypes(entries) {
  const modules = entries.filter((entry) => !entry.isBin)
  const declarations = emitDeclarations(modules)
  const files = new Map()
  // There are no shared chunks. A user's own declarations can spell out a type that is private to a
  // file, but fail on one that a chunk exports, since they cannot import that chunk.
  for (const entry of modules) {
    const text = await bundle(entry, declarations)
    files.set(`${entry.name}.d.ts`, text)
    files.set(`${entry.name}.d.cts`, asExportAssignment(text.replaceAll(MAIN, './index.cjs')))
  }
  return files
}

/**
 * One declaration file for each source. Checking them is the job of `npm run typecheck`.
 * @param {Entry[]} entries
 * @returns {Map<string, string>}
 */
function emitDeclarations(entries) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root)
  const program = ts.createProgram(
    entries.map((entry) => entry.source),
    { ...options, noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true },
  )
  const declarations = new Map()
  const { diagnostics } = program.emit(undefined, (path, text) => {
    declarations.set(resolve(path), text)
  })
  if (diagnostics.length) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)))
  }
  return declarations
}

/**
 * @param {Entry} entry
 * @param {Map<string, string>} declarations
 * @returns {Promise<string>}
 */
async function bundle({ source }, declarations) {
  const isBesideMain = source.startsWith(RUNTIME) && source !== join(RUNTIME, 'index.ts')
  /** @type {Plugin} */
  const fromMemory = {
    name: 'declarations',
    resolveId(id, importer) {
      const path = importer ? declarationOf(resolve(dirname(importer), id)) : id
      return isBesideMain && path === PUBLIC_TYPES ? { id: MAIN, external: 'absolute' } : path
    },
    load: (id) => declarations.get(id),
  }
  const build = await rollup({
    ...sharedOptions,
    input: declarationOf(source),
    plugins: [fromMemory, dts({ respectExternal: true })],
  })
  return mendNamespaces((await build.generate({ format: 'es' })).output[0].code)
}

/**
 * Inside a namespace, rollup-plugin-dts flattens `type A = Other.A` to the circular `type A = A`.
 * @param {string} text
 * @returns {string}
 */
function mendNamespaces(text) {
  return text.replace(/^( +)type (\w+)((?:<.*>)?) = \2\3;$/gm, '$1export type { $2 };')
}

/**
 * @param {string} source
 * @returns {string}
 */
function declarationOf(source) {
  return source.replace(/\.ts$/, '.d.ts')
}
