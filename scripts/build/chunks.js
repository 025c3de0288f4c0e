import { join, relative, sep } from 'node:path'
import { root } from '../root.js'

/** @import { GetManualChunk, GetModuleInfo, PreRenderedChunk } from 'rollup' */

const internal = join(root, 'packages/runtime/src/internal.ts')
const kindOf = join(root, 'packages/runtime/src/values/kind-of.ts')
/** Each stays in its own entry point, so that no other program loads it. */
const extras = ['json-schema', 'messages'].map((name) =>
  join(root, 'packages/runtime/src', name, sep),
)

/**
 * Splits the runtime in two: what compiled code can reach, and the rest. Left alone, rollup makes
 * a chunk for each combination of entry points, and an import would open a dozen files.
 * No bundler shakes CommonJS, so there the little that most replacements need is a third chunk.
 * @param {'es' | 'cjs'} format
 * @returns {GetManualChunk}
 */
export function runtimeChunks(format) {
  /** @type {Set<string> | undefined} */
  let core
  return (id, { getModuleInfo }) => {
    if (packageOf(id) !== 'runtime' || getModuleInfo(id)?.isEntry) return undefined
    if (extras.some((folder) => id.startsWith(folder))) return undefined
    if (format === 'cjs' && reachableFrom(kindOf, getModuleInfo).has(id)) return 'kinds'
    core ??= reachableFrom(internal, getModuleInfo)
    return core.has(id) ? 'core' : 'interpreter'
  }
}

/**
 * A shared chunk lies in the package that most recently added to it, under a name with no hash.
 * @param {PreRenderedChunk} chunk
 * @param {string} extension
 * @returns {string}
 */
export function chunkFileName({ moduleIds }, extension) {
  return `packages/${packageOf(moduleIds.at(-1) ?? '')}/dist/shared/[name].${extension}`
}

/**
 * @param {string} file
 * @returns {string | undefined}
 */
function packageOf(file) {
  return relative(root, file).split(sep)[1]
}

/**
 * @param {string} start
 * @param {GetModuleInfo} getModuleInfo
 * @returns {Set<string>}
 */
function reachableFrom(start, getModuleInfo) {
  const found = new Set([start])
  for (const id of found) {
    for (const imported of getModuleInfo(id)?.importedIds ?? []) found.add(imported)
  }
  return found
}
