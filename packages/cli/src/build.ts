import type { TypeScript } from '../../transformer/src/typescript.ts'
import { buildClassic } from './classic.ts'
import { findProject } from './find-project.ts'
import { findTypeScript } from './find-typescript.ts'
import { buildNative } from './native/build.ts'
import { loadNative } from '../../native/src/load.ts'
import { writeAll } from './write.ts'

/** `tersetype build [-p tsconfig.json]`. Gives tsc's exit code. */
export async function runBuild(args: string[]): Promise<number> {
  const configFile = findProject(args)
  const { isNative, require } = findTypeScript(configFile)
  const { report, errors, files, isSkipped } = isNative
    ? buildNative(await loadNative(require), configFile)
    : buildClassic(require('typescript') as TypeScript, configFile)
  // Unlike the stream, the console does not crash when a pipe is closed early.
  if (report) console.log(report.replace(/\r?\n$/, ''))
  writeAll(files)
  if (errors === 0) return 0
  return isSkipped ? 1 : 2
}
