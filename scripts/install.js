// Installs the workspace on a machine that has only Node and npm. Arguments go to `pnpm install`.
import { root } from './root.js'
import { run } from './run.js'

// Newer majors of pnpm refuse Node 20.
const pnpm = ['exec', '--yes', '--package=pnpm@10', '--', 'pnpm']
// Without a terminal, pnpm would stop at its question about a node_modules that npm made.
const install = ['install', '--recursive', '--config.confirm-modules-purge=false']

run('npm', [...pnpm, ...install, ...process.argv.slice(2)], root)
