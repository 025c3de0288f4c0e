import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { manifest, root } from './root.js'
import { run } from './run.js'

/**
 * Does what a user does, in a temporary folder that goes when this process ends: installs the
 * packed package into a copy of an example, and builds that.
 * @param {string} name
 * @returns {string} The folder.
 */
export function installedExample(name) {
  const project = mkdtempSync(join(tmpdir(), `tersetype-${name}-`))
  process.on('exit', () => rmSync(project, { recursive: true, force: true }))
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit())

  console.log(
    `\n--- Installing the packed package into a copy of examples/${name}, in ${project} ---\n`,
  )
  cpSync(join(root, 'examples', name), project, { recursive: true })
  run('npm', ['pack', '--silent', '--pack-destination', project], root)
  run('npm', ['install', `./${manifest.name}-${manifest.version}.tgz`], project)
  run('npm', ['run', 'build'], project)
  return project
}
