// Fails unless each check gives the right verdict on every input of its workload. The argument is
// a list of `[module path, workload name]`, as JSON.
//
// This is a process apart from the timed ones. V8 starts to learn from a function only after its
// first few calls, so the same invalid inputs would slow some contenders severalfold and others not.
import { inspect } from 'node:util'
import { load } from './load.js'

const shown = (value) =>
  inspect(value, { compact: true, breakLength: Infinity, maxArrayLength: 10 }).slice(0, 300)

/** Gives undefined if the check accepts the value, else what it said. */
function objection(check, value, api) {
  try {
    const result = check(value)
    return api && result !== true ? String(result) : undefined
  } catch (error) {
    if (api) throw error
    return String(error)
  }
}

function faultOf({ workload, check, rotationOf }) {
  const { api, issues } = workload
  const failing = workload.failing ? rotationOf(workload.failing) : []
  for (const value of [...workload.invalid(), ...failing]) {
    if (objection(check, value, api) === undefined) return `accepted ${shown(value)}`
  }
  for (const value of rotationOf(workload.make)) {
    const reason = objection(check, value, api)
    if (reason !== undefined) return `rejected ${shown(value)}: ${reason}`
  }
  for (const value of issues ? failing : []) {
    const found = check(value).length
    if (found !== issues) return `found ${found} of ${issues} faults in ${shown(value)}`
  }
}

for (const [path, name] of JSON.parse(process.argv[2])) {
  const fault = faultOf(await load(path, name))
  if (fault) {
    console.log(`On ${name}, ${path} ${fault}`)
    process.exitCode = 1
  }
}
