import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { root } from '../root.js'
import { filesInPackages } from './list-files.js'

/**
 * Replaces each changed file in one step, so that a test or a second build that reads dist
 * meanwhile never meets a missing or half-written file.
 * @param {Map<string, string>} files
 * @returns {void}
 */
export function writeFiles(files) {
  for (const [file, text] of files) {
    const path = join(root, file)
    if (existsSync(path) && readFileSync(path, 'utf8') === text) continue
    const draft = `${path}.${process.pid}.tmp`
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(draft, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 })
    renameSync(draft, path)
  }
}

/**
 * @param {Map<string, string>} files What the build made.
 * @returns {void}
 */
export function removeStaleFiles(files) {
  for (const file of filesInPackages('dist')) {
    if (!files.has(file)) rmSync(join(root, file), { force: true })
  }
}
