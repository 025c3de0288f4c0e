import { mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { CACHE, ROOT } from './paths.js'

/** Renames the file into place, so that another run never reads half of it. */
export function writeWhole(path, text) {
  mkdirSync(dirname(path), { recursive: true })
  const draft = `${path}.${process.pid}`
  writeFileSync(draft, text)
  renameSync(draft, path)
  return path
}

/** Lets generated modules import `tersetype` by name, through its real export map. */
export function linkProduct() {
  const link = join(CACHE, 'node_modules', 'tersetype')
  mkdirSync(dirname(link), { recursive: true })
  try {
    // A junction needs no privilege on Windows; elsewhere a relative link survives a move.
    symlinkSync(process.platform === 'win32' ? ROOT : '../../..', link, 'junction')
  } catch (error) {
    if (error.code !== 'EEXIST') throw error
  }
}
