import { loadNative } from '../../native/src/load.ts'
import { manifest } from '../../plugin/src/manifest.ts'
import type { TypeScript } from '../../transformer/src/typescript.ts'
import { classicToolchain } from './classic/toolchain.ts'
import { clean } from './clean.ts'
import { findTypeScript } from './find-typescript.ts'
import { nativeToolchain } from './native/toolchain.ts'
import { planFor } from './plan.ts'
import { readRequest } from './request.ts'
import { runRound } from './round.ts'
import type { Session } from './update.ts'
import { watch } from './watch.ts'

/** `tersetype build`. Gives the exit code. */
export async function runBuild(args: string[]): Promise<number> {
  const request = readRequest(args)
  const { flags, projects } = request
  const { isNative, require, version } = findTypeScript(projects[0])
  if (flags.has('clean')) return clean(request, require)

  const toolchain = isNative
    ? nativeToolchain(await loadNative(require))
    : classicToolchain(require('typescript') as TypeScript, flags.has('watch'))
  const session: Session = {
    flags,
    version: `tersetype ${manifest().version} on TypeScript ${version}`,
    records: new Map(),
  }
  try {
    if (flags.has('watch')) await watch(() => planFor(request, toolchain), session)
    const { errors, isSkipped } = await runRound(planFor(request, toolchain), session)
    if (errors === 0) return 0
    return isSkipped ? 1 : 2
  } finally {
    toolchain.close()
  }
}
