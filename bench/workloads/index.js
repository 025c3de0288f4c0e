// A workload has:
//   name      unique, and the export to time unless `pick(module)` chooses another
//   file      which of a contender's modules has the check
//   make(i)   the i-th valid input; `rotation` of them are timed
//   invalid() inputs that the check has to reject before it is timed
//   api       `is` gives a boolean, `validate` gives true or the messages; any other check throws
//   failing   if present, makes the inputs to time in place of the valid ones
//   output(i) for a parser, what it has to give for the i-th input
//   twin      if present, the contender whose errors and issues tersetype's must equal
import { calls } from './calls.js'
import { compat } from './compat.js'
import { composed } from './composed.js'
import { five } from './five.js'
import { formats } from './formats.js'
import { forms } from './forms.js'
import { parse } from './parse.js'
import { scale } from './scale.js'
import { uses } from './uses.js'

/** The workloads of each section that times calls. */
export const workloads = {
  checks: [...five, ...forms, ...composed, formats, ...uses],
  parse,
  calls,
  compat,
  scale,
}

export const allWorkloads = Object.values(workloads).flat()

export const workloadNamed = (name) => allWorkloads.find((workload) => workload.name === name)
