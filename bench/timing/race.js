import { fork } from 'node:child_process'
import { join } from 'node:path'
import { canRun, contenderNamed, moduleOf } from '../contenders/index.js'
import { env, runNode } from '../node.js'
import { BENCH } from '../paths.js'
import { progress } from '../progress.js'
import { medians } from '../statistics.js'

const WARM_UP_MS = 60
const SEASON_MS = 100
const SLICE_MS = 5
const SLICES = 7
/** How much slower than its full speed the machine may be in a slice that counts. */
const TOLERANCE = 1.3
/** How long a race waits for such slices. */
const PATIENCE_MS = 4000
const ALLOCATION_LAPS = 10
/** As a server's is. Left to itself, a library that is large to load would collect less often. */
const GROWN_HEAP = ['--min-semi-space-size=16', '--max-semi-space-size=16']

/** Throws unless a contender's checks are right on those of the workloads that it can run. */
export async function verify(contender, workloads) {
  const jobs = []
  for (const workload of workloads.filter((each) => canRun(contender, each))) {
    const { file, name, twin } = workload
    const model = twin && !contender.peer && (await moduleOf(contenderNamed(twin), file))
    jobs.push([await moduleOf(contender, file), name, model])
  }
  if (jobs.length > 0) runNode([join(BENCH, 'timing', 'verify.js'), JSON.stringify(jobs)])
}

function start(path, contender, workload) {
  const child = fork(new URL('worker.js', import.meta.url), [path, workload.name], {
    env,
    execArgv: GROWN_HEAP,
  })
  let waiting
  const reply = () => new Promise((resolve, reject) => (waiting = { resolve, reject }))
  child.on('message', (message) => waiting.resolve(message))
  child.on('error', (error) => waiting.reject(error))
  child.on('exit', () => waiting.reject(new Error(`${contender.id} failed on ${workload.name}`)))
  function ask(...request) {
    child.send(request)
    return reply()
  }
  return { id: contender.id, ready: reply(), ask, stop: () => child.kill() }
}

const allPaces = []

/** Not the very best, which a burst of the clock rate can put out of reach. */
const fullSpeed = () => Float64Array.from(allPaces).sort()[Math.floor(allPaces.length / 20)]

/**
 * They take turns in short slices, until each has had enough at the machine's full speed. Noise only
 * ever adds time, so each keeps its fastest.
 */
async function bestSlices(workers, best, field) {
  for (const worker of workers) await worker.ask('warmUp', WARM_UP_MS)
  const end = performance.now() + PATIENCE_MS
  let waiting = workers.map((worker) => ({ ...worker, paces: [] }))
  while (waiting.length > 0 && performance.now() < end) {
    for (const { id, ask, paces } of waiting) {
      const { ns, pace } = await ask('slice', SLICE_MS)
      best[id][field] = Math.min(best[id][field] ?? Infinity, ns)
      paces.push(pace)
      allPaces.push(pace)
    }
    const limit = fullSpeed() * TOLERANCE
    waiting = waiting.filter(({ paces }) => paces.filter((pace) => pace <= limit).length < SLICES)
  }
}

/** One round of one workload, each contender in a new process. */
async function heat(workload, entrants, { allocation, seasoned }) {
  const paths = await Promise.all(entrants.map((entrant) => moduleOf(entrant, workload.file)))
  const workers = entrants.map((entrant, i) => start(paths[i], entrant, workload))
  try {
    await Promise.all(workers.map((worker) => worker.ready))
    const best = Object.fromEntries(workers.map(({ id }) => [id, {}]))
    await bestSlices(workers, best, 'ns')
    for (const { id, ask } of allocation ? workers : []) {
      best[id].bytes = await ask('allocation', ALLOCATION_LAPS)
    }
    if (seasoned && !workload.failing) {
      await Promise.all(workers.map((worker) => worker.ask('season', SEASON_MS)))
      await bestSlices(workers, best, 'seasoned')
    }
    return best
  } finally {
    for (const worker of workers) worker.stop()
  }
}

/** Gives `{ workload: { contender: { ns, seasoned, samples } } }`, with the median of the rounds. */
export async function race(section, { workloads, contenders, rounds, ...extras }) {
  progress(`${section}: verifying`)
  for (const contender of contenders) await verify(contender, workloads)
  const entries = workloads
    .map((workload) => ({
      workload,
      entrants: contenders.filter((c) => canRun(c, workload)),
      heats: [],
    }))
    .filter(({ entrants }) => entrants.length > 0)
  for (let round = 1; round <= rounds; round++) {
    for (const { workload, entrants, heats } of entries) {
      progress(`${section}, round ${round} of ${rounds}: ${workload.name}`)
      heats.push(await heat(workload, round % 2 ? entrants : entrants.toReversed(), extras))
    }
  }
  const rowOf = ({ entrants, heats }) =>
    Object.fromEntries(entrants.map(({ id }) => [id, medians(heats.map((each) => each[id]))]))
  return Object.fromEntries(entries.map((entry) => [entry.workload.name, rowOf(entry)]))
}
