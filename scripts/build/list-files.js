import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../root.js'

/**
 * Paths from the root, with forward slashes, in order. Another build's drafts are left out.
 * @param {string} folder
 * @returns {string[]}
 */
export function filesIn(folder) {
  if (!existsSync(join(root, folder))) return []
  return readdirSync(join(root, folder), { withFileTypes: true })
    .flatMap((item) =>
      item.isDirectory() ? filesIn(`${folder}/${item.name}`) : [`${folder}/${item.name}`],
    )
    .filter((file) => !file.endsWith('.tmp'))
    .sort()
}

/**
 * @param {'src' | 'dist'} folder
 * @returns {string[]}
 */
export function filesInPackages(folder) {
  return readdirSync(join(root, 'packages')).flatMap((name) =>
    filesIn(`packages/${name}/${folder}`),
  )
}
