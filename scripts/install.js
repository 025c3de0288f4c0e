// Installs the workspace on a machine that has only Node and npm. Arguments go to `pnpm install`.
import { root } from './root.js'
import { run } from './run.js'

// Newer majors of pnpm refuse Node 20.
const pnpm = ['exec', '--yes', '--package=pnpm@10', '--', 'pnpm']
const install = [
  'install',
  '--config.recursive-install=true',
  // Without a terminal, pnpm would stop at its question about a node_modules that npm made.
  '--config.confirm-modules-purge=false',
]

run('npm', [...pnpm, ...install, ...process.argv.slice(2)], root)
