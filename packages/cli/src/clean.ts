import { spawnSync } from 'node:child_process'
import { dirname, join } from 'node:path'
import type { Request } from './request.ts'

/** Our output and our record have the names of tsc's, so tsc knows what to remove. */
export function clean({ flags, projects }: Request, require: NodeJS.Require): number {
  const manifest = require.resolve('typescript/package.json')
  const { bin } = require(manifest) as { bin: { tsc: string } }
  const args = ['--build', '--clean', ...(flags.has('dry') ? ['--dry'] : []), ...projects]
  const tsc = join(dirname(manifest), bin.tsc)
  return spawnSync(process.execPath, [tsc, ...args], { stdio: 'inherit' }).status === 0 ? 0 : 1
}
