import { pathToFileURL } from 'node:url'
import { workloadNamed } from '../workloads/index.js'
import { ROTATION, times } from '../workloads/inputs.js'

/** A workload, the check for it from the module at `path`, and a maker of input rotations. */
export async function load(path, name) {
  const workload = workloadNamed(name)
  const checks = await import(pathToFileURL(path).href)
  const check = workload.pick ? workload.pick(checks) : checks[name]
  if (typeof check !== 'function') throw new Error(`${path} has no check for ${name}`)
  return {
    workload,
    checks,
    check,
    rotationOf: (make) => times(workload.rotation ?? ROTATION, make),
  }
}
