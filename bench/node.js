import { spawnSync } from 'node:child_process'

/** For every measured process. In production, prop-types checks nothing. */
export const env = { ...process.env, NODE_ENV: 'development' }

/** Runs Node to its end and gives what it printed. If it fails, that goes into the error. */
export function runNode(args, cwd) {
  const { status, error, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  if (error) throw error
  if (status === 0) return stdout
  throw new Error(
    `node ${args.join(' ').slice(0, 200)} failed:\n${(stdout + stderr).slice(0, 2000)}`,
  )
}
