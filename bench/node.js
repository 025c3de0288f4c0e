import { spawnSync } from 'node:child_process'

/** Runs Node to its end and gives what it printed. If it fails, that goes into the error. */
export function runNode(args, cwd) {
  const { status, error, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  if (error) throw error
  if (status === 0) return stdout
  throw new Error(`node ${args.join(' ')} failed:\n${(stdout + stderr).slice(0, 2000)}`)
}
