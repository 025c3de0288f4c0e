// Shared with the size-budget test, so it imports nothing that only the benchmark installs.
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { checksSource } from '../contenders/tersetype/source.js'
import { transpile } from '../contenders/tersetype/transpile.js'

/** Bundles a module's text as for a browser. Its imports are resolved from `folder`. */
export async function bundle(contents, folder) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'silent',
  })
  const [{ text, contents: bytes }] = outputFiles
  return { code: text, minified: bytes.length, gzipped: gzipSync(bytes, { level: 9 }).length }
}

/** The five headline checks, compiled by the built package in `packageFolder`. */
export const bundleCompiled = (packageFolder) =>
  bundle(transpile(checksSource('five'), { packageFolder, plugin: true }), packageFolder)

/** `t` with no plugin: the parser, the interpreter and the messages. */
export const bundleRuntime = (packageFolder) =>
  bundle("export { t } from 'tersetype'", packageFolder)
