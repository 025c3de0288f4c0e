// One contender on one workload. It answers each request with one message.
import { GCProfiler, getHeapStatistics } from 'node:v8'
import { times } from '../workloads/inputs.js'
import { load } from './load.js'
import { pace } from './pace.js'

const { workload, check: own, rotationOf } = await load(process.argv[2], process.argv[3])
const inputs = rotationOf(workload.failing ?? workload.make)

// The optimiser would not even make an output that nothing keeps.
const kept = { output: undefined }
const check = workload.output ? (value) => (kept.output = own(value)) : own

/** Counts results, so that a check with no side effect cannot be dropped. */
function run(laps, values = inputs) {
  let rejected = 0
  for (let lap = 0; lap < laps; lap++) {
    for (let i = 0; i < values.length; i++) if (check(values[i]) === false) rejected++
  }
  return rejected
}

let laps = 1

/** Nanoseconds per check over `ms`. Short batches get `run` optimised whole, not mid-loop. */
function time(ms) {
  const start = performance.now()
  let done = 0
  let now = start
  while (now - start < ms) {
    const before = now
    run(laps)
    now = performance.now()
    done += laps
    if (now - before < 0.1) laps *= 2
  }
  return ((now - start) * 1e6) / (done * inputs.length)
}

/** With the slower of the paces before and after it. */
function slice(ms) {
  const before = pace()
  const ns = time(ms)
  return { ns, pace: Math.max(before, pace()) }
}

function warmUp(ms) {
  for (let i = 0; i < 50; i++) pace()
  return time(ms)
}

function allocatedBy(count) {
  const profiler = new GCProfiler()
  profiler.start()
  const before = getHeapStatistics().used_heap_size
  run(count)
  const after = getHeapStatistics().used_heap_size
  const used = (moment) => moment.heapStatistics.usedHeapSize
  const freed = profiler.stop().statistics.map((gc) => used(gc.beforeGC) - used(gc.afterGC))
  return freed.reduce((sum, bytes) => sum + bytes, after - before)
}

/** Bytes allocated per check, less what the measuring itself allocates. */
function allocation(count) {
  const overhead = Math.min(allocatedBy(0), allocatedBy(0))
  return Math.max(0, allocatedBy(count) - overhead) / (count * inputs.length)
}

/**
 * Calls of which one in a hundred fails, until each invalid input has been met. They go through the
 * timed loop, which would otherwise keep the code that it was given before any failure.
 */
function season(ms) {
  const valid = times(99, (i) => inputs[i % inputs.length])
  const batches = workload.invalid().map((value) => [...valid, value])
  const end = performance.now() + ms
  for (let turn = 0; turn < batches.length || performance.now() < end; turn++) {
    try {
      run(1, batches[turn % batches.length])
    } catch {
      // That the last one is refused has been verified.
    }
  }
  return 0
}

const requests = { warmUp, slice, allocation, season }
process.on('message', ([request, amount]) => process.send(requests[request](amount)))
process.send('ready')
