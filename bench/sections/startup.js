import { join } from 'node:path'
import { COLD_PEERS, coldModule } from '../contenders/cold.js'
import { canRun, moduleOf } from '../contenders/index.js'
import { runNode } from '../node.js'
import { BENCH } from '../paths.js'
import { progress } from '../progress.js'
import { medians } from '../statistics.js'
import { five } from '../workloads/five.js'

const STARTS = 3

/**
 * Gives `{ contender: { ms, samples } }`, from a script that prints its own time. The contenders
 * take turns, and each keeps its best start of a round.
 */
async function measureStarts(section, script, entrants, rounds, argumentsOf) {
  const commands = []
  for (const entrant of entrants) {
    commands.push([join(BENCH, 'timing', script), ...(await argumentsOf(entrant))])
  }
  const samples = entrants.map(() => [])
  for (let round = 0; round < rounds; round++) {
    progress(`${section}, round ${round + 1} of ${rounds}`)
    for (let start = 0; start < STARTS; start++) {
      for (const [i, command] of commands.entries()) {
        const best = (samples[i][round] ??= { ms: Infinity })
        best.ms = Math.min(best.ms, Number(runNode(command)))
      }
    }
  }
  return Object.fromEntries(entrants.map(({ id }, i) => [id, medians(samples[i])]))
}

const hasFive = ({ files }) => files.includes('five')

/** The time to the first of the five checks. */
export const measureStartup = ({ contenders, rounds }) =>
  measureStarts('startup', 'first-check.js', contenders.filter(hasFive), rounds, async (one) => [
    await moduleOf(one, 'five'),
    ...five.filter((workload) => canRun(one, workload)).map(({ name }) => name),
  ])

/** The time to make 200 schemas and use each once. */
export function measureCold({ contenders, rounds }) {
  const entrants = contenders.filter((one) =>
    one.peer ? COLD_PEERS.includes(one.id) : hasFive(one),
  )
  return measureStarts('cold', 'cold-start.js', entrants, rounds, async (one) => [
    await (one.peer ? coldModule(one.id) : moduleOf(one, 'cold')),
  ])
}
