import { transformSync } from 'esbuild'
import { rollup } from 'rollup'
import { chunkFileName, runtimeChunks } from './chunks.js'
import { defaultAsModule } from './default-as-module.js'
import { sharedOptions } from './rollup-options.js'

/** @import { OutputOptions, Plugin, RollupBuild, RollupOutput } from 'rollup' */
/** @import { Entry } from './entries.js' */

/**
 * The JavaScript of both formats, by path from the root.
 * @param {Entry[]} entries
 * @returns {Promise<Map<string, string>>}
 */
export async function bundleCode(entries) {
  const esm = await link(entries)
  const modules = entries.filter((entry) => !entry.isBin)
  const cjs = await link(modules, esm)
  return new Map([
    ...filesOf(await esm.generate(outputOptions('es', 'js'))),
    ...filesOf(await cjs.generate(outputOptions('cjs', 'cjs'))),
  ])
}

/**
 * @param {Entry[]} entries
 * @param {RollupBuild} [earlier]
 * @returns {Promise<RollupBuild>}
 */
function link(entries, earlier) {
  return rollup({
    ...sharedOptions,
    input: Object.fromEntries(entries.map(({ name, source }) => [name, source])),
    cache: earlier?.cache ?? true,
    preserveEntrySignatures: 'strict',
    // Rollup only links here. Its rewriting of live code would make the output differ from the
    // sources that the tests run; a user's bundler drops what that user does not need.
    treeshake: false,
    plugins: [stripTypes],
  })
}

/** @type {Plugin} */
const stripTypes = {
  name: 'strip-types',
  transform(text, id) {
    const loader = id.endsWith('.json') ? 'json' : 'ts'
    return transformSync(text, { loader, format: 'esm', target: 'es2022', sourcefile: id }).code
  },
}

/**
 * @param {'es' | 'cjs'} format
 * @param {string} extension
 * @returns {OutputOptions}
 */
function outputOptions(format, extension) {
  return {
    format,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: (chunk) => chunkFileName(chunk, extension),
    manualChunks: runtimeChunks(format),
    minifyInternalExports: false,
    hoistTransitiveImports: false,
    generatedCode: { preset: 'es2015', symbols: false },
    exports: 'named',
    esModule: true,
    // Compiled code calls these exports on hot paths, so they must be data properties, not getters.
    externalLiveBindings: false,
    plugins: format === 'cjs' ? [defaultAsModule] : [],
  }
}

/**
 * @param {RollupOutput} result
 * @returns {[string, string][]}
 */
function filesOf({ output }) {
  return output.flatMap((file) => (file.type === 'chunk' ? [[file.fileName, file.code]] : []))
}
