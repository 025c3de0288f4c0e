import { existsSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { Refusal } from './refusal.ts'

const NAME = 'tsconfig.json'

function nearest(folder: string): string {
  if (existsSync(join(folder, NAME))) return join(folder, NAME)
  if (dirname(folder) !== folder) return nearest(dirname(folder))
  throw new Refusal(
    `There is no ${NAME} in this folder or above it: name one with -p, or run "npx tsc --init".`,
  )
}

/** The absolute path of the tsconfig that an argument means, or else of the nearest one. */
export function findProject(path: string | undefined): string {
  if (path === undefined) return nearest(process.cwd())
  const file = existsSync(path) && statSync(path).isDirectory() ? join(path, NAME) : path
  if (!existsSync(file)) throw new Refusal(`There is no file "${file}".`)
  return resolve(file)
}

/** The same for the `path` of a project reference, which TypeScript tells by its ending. */
export function referencedProject(path: string): string {
  return resolve(path.endsWith('.json') ? path : join(path, NAME))
}
