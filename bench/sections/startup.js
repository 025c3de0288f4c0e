import { join } from 'node:path'
import { canRun, moduleOf } from '../contenders/index.js'
import { runNode } from '../node.js'
import { BENCH } from '../paths.js'
import { progress } from '../progress.js'
import { medians } from '../statistics.js'
import { five } from '../workloads/five.js'

const SCRIPT = join(BENCH, 'timing', 'first-check.js')

/** Gives `{ contender: { ms, samples } }`: the time to first check, in a new process. */
export async function measureStartup({ contenders, rounds }) {
  const entrants = contenders.filter(({ files }) => files.includes('five'))
  const samples = entrants.map(() => [])
  for (let round = 1; round <= rounds; round++) {
    progress(`startup, round ${round} of ${rounds}`)
    for (const [i, contender] of entrants.entries()) {
      const names = five.filter((workload) => canRun(contender, workload)).map(({ name }) => name)
      const printed = runNode([SCRIPT, await moduleOf(contender, 'five'), ...names])
      samples[i].push({ ms: Number(printed) })
    }
  }
  return Object.fromEntries(entrants.map(({ id }, i) => [id, medians(samples[i])]))
}
