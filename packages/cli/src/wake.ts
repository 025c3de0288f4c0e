// When a watch looks at the disk. An event only makes it look sooner: a mounted folder may send
// none, and the system may have no watchers to spare.
import { watch, type FSWatcher } from 'node:fs'
import { dirname } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Fact } from './facts.ts'

/** In milliseconds: between looks, and for an editor or a checkout to finish writing. */
const INTERVAL = 1000
const SETTLING = 100
/** Looking takes at most this share of the time while nothing happens. */
const SHARE = 0.03

function watchFolders(inputs: Fact[], onEvent: () => void): FSWatcher[] {
  const own = inputs.filter(
    ([question, path]) => question === 'text' && !/[\\/]node_modules[\\/]/.test(path),
  )
  return [...new Set(own.map(([, path]) => dirname(path)))].flatMap((folder) => {
    try {
      return watch(folder, onEvent).on('error', onEvent)
    } catch {
      return []
    }
  })
}

/** Resolves once `hasChanged` says so. */
export async function untilChange(inputs: Fact[], hasChanged: () => boolean): Promise<void> {
  let wake = (): void => {}
  const watchers = watchFolders(inputs, () => wake())
  // The first look is for what changed during the build.
  for (let start = performance.now(); !hasChanged(); start = performance.now()) {
    const pause = Math.max(INTERVAL, (performance.now() - start) / SHARE)
    let timer: NodeJS.Timeout | undefined
    await new Promise<void>((resolve) => {
      wake = resolve
      timer = setTimeout(resolve, pause)
    })
    clearTimeout(timer)
    await sleep(SETTLING)
  }
  for (const watcher of watchers) watcher.close()
}
