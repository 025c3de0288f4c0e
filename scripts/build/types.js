import { dirname, join, resolve } from 'node:path'
import { rollup } from 'rollup'
import { dts } from 'rollup-plugin-dts'
import ts from 'typescript'
import { root } from '../root.js'
import { packageOf } from './chunks.js'
import { asRollupInput } from './entries.js'
import { asExportAssignment } from './export-assignment.js'
import { filesOf, sharedOptions } from './rollup-options.js'

/** @import { Plugin } from 'rollup' */
/** @import { Entry } from './entries.js' */

/**
 * The declarations of both formats, by path from the root.
 * @param {Entry[]} entries
 * @returns {Promise<Map<string, string>>}
 */
export async function bundleTypes(entries) {
  const modules = entries.filter((entry) => !entry.isBin)
  const declarations = emitDeclarations(modules)
  // Outside the runtime each entry point stands alone: `export =` can pass on only local types.
  const runtime = modules.filter((entry) => packageOf(entry.source) === 'runtime')
  const others = modules.filter((entry) => !runtime.includes(entry)).map((entry) => [entry])
  const files = new Map()
  for (const group of [runtime, ...others].filter((group) => group.length)) {
    for (const [path, text] of await bundle(group, declarations)) {
      files.set(path, text)
      files.set(path.replace(/\.ts$/, '.cts'), asCommonJs(text))
    }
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
 * @param {Entry[]} entries
 * @param {Map<string, string>} declarations
 * @returns {Promise<[string, string][]>}
 */
async function bundle(entries, declarations) {
  const input = asRollupInput(
    entries.map((entry) => ({ ...entry, source: declarationOf(entry.source) })),
  )
  /** @type {Plugin} */
  const fromMemory = {
    name: 'declarations',
    resolveId: (id, importer) => (importer ? declarationOf(resolve(dirname(importer), id)) : id),
    load: (id) => declarations.get(id),
  }
  const build = await rollup({
    ...sharedOptions,
    input,
    plugins: [fromMemory, dts({ respectExternal: true })],
  })
  const output = await build.generate({
    format: 'es',
    entryFileNames: '[name].d.ts',
    chunkFileNames: 'packages/runtime/dist/shared/[name].ts',
  })
  return filesOf(output)
}

/**
 * @param {string} source
 * @returns {string}
 */
function declarationOf(source) {
  return source.replace(/\.ts$/, '.d.ts')
}

/**
 * @param {string} declarations
 * @returns {string}
 */
function asCommonJs(declarations) {
  return asExportAssignment(declarations.replace(/( from '\.[^']*)\.js'/g, "$1.cjs'"))
}
