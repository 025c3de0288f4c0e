import * as fs from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { nameOf } from './name-of.ts'
import { Refusal } from './refusal.ts'

function stage(temporary: string, target: string, text: string): void {
  const old = fs.statSync(target, { throwIfNoEntry: false })
  if (old && !old.isFile()) throw new Error('it is not a file')
  fs.writeFileSync(temporary, text)
  // A script that was made executable stays so, as it does under tsc.
  if (old) fs.chmodSync(temporary, old.mode)
}

/** Another build may have put its files there by now. */
function removeIfEmpty(folder: string): void {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) removeIfEmpty(join(folder, entry.name))
  }
  if (fs.readdirSync(folder).length === 0) fs.rmdirSync(folder)
}

/** Each file goes beside its place first, and they are moved in only once all are on the disk. */
function replaceAll(files: Map<string, string>): void {
  const staged: [temporary: string, target: string][] = []
  const made: string[] = []
  let moved = 0

  function attempt(path: string, step: () => void): void {
    try {
      step()
    } catch (error) {
      for (const [temporary] of staged) fs.rmSync(temporary, { force: true })
      for (const folder of made.reverse()) removeIfEmpty(folder)
      const state = moved > 0 ? `Only ${moved} of ${files.size} files were` : 'Nothing was'
      const reason = (error as Error).message
      throw new Refusal(`Cannot write ${nameOf(path)}: ${reason}. ${state} written.`)
    }
  }

  for (const [path, text] of files) {
    attempt(path, () => {
      const target = fs.existsSync(path) ? fs.realpathSync(path) : resolve(path)
      const folder = fs.mkdirSync(dirname(target), { recursive: true })
      if (folder) made.push(folder)
      const temporary = join(dirname(target), `.tersetype-${process.pid}-${staged.length}`)
      staged.push([temporary, target])
      stage(temporary, target, text)
    })
  }
  for (const [temporary, target] of staged) {
    attempt(target, () => fs.renameSync(temporary, target))
    moved++
  }
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Writes all of the files or none. Ctrl-C, which is how a watch ends, waits for that. */
export async function writeAll(files: Map<string, string>): Promise<void> {
  let received: NodeJS.Signals | undefined
  const defer = (signal: NodeJS.Signals): unknown => (received = signal)
  for (const signal of SIGNALS) process.on(signal, defer)
  try {
    replaceAll(files)
  } finally {
    // Signals arrive in the phase of the event loop that lies between two of these.
    await setImmediate()
    await setImmediate()
    for (const signal of SIGNALS) process.off(signal, defer)
    if (received) process.kill(process.pid, received)
  }
}
