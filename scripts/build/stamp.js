import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../root.js'
import { filesIn, filesInPackages } from './list-files.js'
import { signposts } from './signposts.js'
import { writeFiles } from './write.js'

const record = 'node_modules/.cache/tersetype/build'

/**
 * A hash of all that the build reads.
 * @returns {string}
 */
export function stampOfInputs() {
  const settings = ['package.json', 'pnpm-lock.yaml', 'tsconfig.json', 'scripts/build.js']
  return hashOf([...settings, ...filesIn('scripts/build'), ...filesInPackages('src')])
}

/**
 * Whether dist is, untouched, what the last build made from these inputs.
 * @param {string} stamp
 * @returns {boolean}
 */
export function isUpToDate(stamp) {
  return read(record) === withOutputs(stamp)
}

/**
 * @param {string} stamp
 * @returns {void}
 */
export function recordBuild(stamp) {
  writeFiles(new Map([[record, withOutputs(stamp)]]))
}

/**
 * @param {string} stamp
 * @returns {string}
 */
function withOutputs(stamp) {
  return `${stamp} ${hashOf([...filesInPackages('dist'), ...signposts().keys()])}`
}

/**
 * @param {string[]} files
 * @returns {string}
 */
function hashOf(files) {
  const hash = createHash('sha256')
  for (const file of files) hash.update(`${file}\0${read(file)}\0`)
  return hash.digest('hex')
}

/**
 * @param {string} file
 * @returns {string}
 */
function read(file) {
  const path = join(root, file)
  return existsSync(path) ? readFileSync(path, 'utf8') : ''
}
