import { spawnSync } from 'node:child_process'

/**
 * Runs a command in view, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {string} cwd
 * @returns {void}
 */
export function run(command, args, cwd) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32'
  const words = shell ? args.map((arg) => `"${arg}"`) : args
  const { status, error } = spawnSync(command, words, { cwd, shell, stdio: 'inherit' })
  if (error) throw error
  if (status !== 0) process.exit(status ?? 1)
}
