// Fails unless each check gives the right verdict on every input of its workload. The argument is
// a list of `[module path, workload name, path of its twin]`, as JSON. The twin may be left out.
//
// This is a process apart from the timed ones. V8 starts to learn from a function only after its
// first few calls, so the same invalid inputs would slow some contenders severalfold and others not.
import { inspect, isDeepStrictEqual } from 'node:util'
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

/** typia's clone gives an absent optional field the value `undefined`, which JSON leaves out. */
const asJson = (output) => JSON.parse(JSON.stringify(output))

/** A parser has to give the workload's output, and leave its input as it was. */
function wrongOutputOf({ workload, check, rotationOf }) {
  for (const [i, value] of rotationOf(workload.make).entries()) {
    const [output, wanted] = [asJson(check(value)), workload.output(i)]
    if (!isDeepStrictEqual(output, wanted)) return `gave ${shown(output)}, not ${shown(wanted)}`
    if (inspect(value) !== inspect(workload.make(i))) return `changed its input to ${shown(value)}`
  }
}

/** The error and the issues for a value, with all their fields. */
function reportOf({ check, checks }, value) {
  try {
    check(value)
  } catch (error) {
    return [error.message, { ...error }, checks.issuesOf(value)]
  }
}

function differenceOf(own, twin) {
  const invalid = own.workload.invalid()
  // The faults of all of them in one value, for the order of the issues.
  const [valid, worst] = [own.workload.make(0), own.workload.make(0)]
  for (const [key, part] of invalid.flatMap((value) => Object.entries(value ?? {}))) {
    if (!isDeepStrictEqual(part, valid[key])) worst[key] = part
  }
  for (const value of [...invalid, worst]) {
    const [report, model] = [reportOf(own, value), reportOf(twin, value)]
    if (!isDeepStrictEqual(report, model)) return `gave ${shown(report)}, not ${shown(model)}`
  }
}

for (const [path, name, twin] of JSON.parse(process.argv[2])) {
  const own = await load(path, name)
  const fault =
    faultOf(own) ??
    (own.workload.output && wrongOutputOf(own)) ??
    (twin && differenceOf(own, await load(twin, name)))
  if (fault) {
    console.log(`On ${name}, ${path} ${fault}`)
    process.exitCode = 1
  }
}
