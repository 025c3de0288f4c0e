import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { manifest, root } from '../root.js'

/**
 * @typedef {object} Entry
 * @property {string} name The output's path from the root, without its extension.
 * @property {string} source The absolute path of the source file.
 * @property {boolean} isBin A command is ESM only and has no declarations.
 */

/**
 * package.json is the only list of entry points: `packages/P/dist/N.js` is built from
 * `packages/P/src/N.ts` or `packages/P/src/N/index.ts`. A path with `*` is another spelling of
 * one of those, and has no `import` of its own.
 * @returns {Entry[]}
 */
export function readEntries() {
  const modules = Object.values(manifest.exports).flatMap((target) => target.import ?? [])
  return [
    ...modules.map((file) => entryFor(file, false)),
    ...Object.values(manifest.bin).map((file) => entryFor(file, true)),
  ]
}

/**
 * @param {string} file
 * @param {boolean} isBin
 * @returns {Entry}
 */
function entryFor(file, isBin) {
  const name = posix.normalize(file).replace(/\.js$/, '')
  const stem = join(root, name.replace('/dist/', '/src/'))
  const source = [`${stem}.ts`, join(stem, 'index.ts')].find((path) => existsSync(path))
  if (!source) throw new Error(`package.json names ${file}, which has no source.`)
  return { name, source, isBin }
}
