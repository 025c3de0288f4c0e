import { posix } from 'node:path'
import { manifest } from '../root.js'

/** What a program loads as it runs. Plugins are loaded by Node, which reads `exports`. */
const RUN_TIME = /^\.\/packages\/(runtime|jit|compat)\//

/**
 * A package.json at the path of each entry point, for resolvers that ignore `exports`, as Jest 27
 * does. `files` in package.json and .gitignore name their folders.
 * @returns {Map<string, string>}
 */
export function signposts() {
  const files = new Map()
  for (const [path, target] of Object.entries(manifest.exports)) {
    if (path === '.' || path.includes('*') || !RUN_TIME.test(target.require ?? '')) continue
    const main = posix.relative(path, target.require)
    files.set(posix.join(path, 'package.json'), `${JSON.stringify({ main })}\n`)
  }
  return files
}
