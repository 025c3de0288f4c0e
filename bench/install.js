import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { BENCH } from './paths.js'

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

/** Every dependency of the benchmark, with its exact version. */
export const pinnedVersions = () => manifestIn(BENCH).devDependencies

function isInstalled([name, version]) {
  const folder = join(BENCH, 'node_modules', name)
  return existsSync(join(folder, 'package.json')) && manifestIn(folder).version === version
}

export function installPeers() {
  if (Object.entries(pinnedVersions()).every(isInstalled)) return
  console.error('Installing the peers')
  // On Windows, npm is a batch file, which only a shell can start.
  const { status } = spawnSync('npm ci --ignore-scripts --include=dev --no-audit --no-fund', {
    cwd: BENCH,
    shell: true,
    stdio: ['ignore', process.stderr, process.stderr],
  })
  if (status !== 0) throw new Error(`npm could not install the peers in ${BENCH}`)
}
