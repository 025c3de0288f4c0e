import { inspect } from 'node:util'

function accepts(check, value, api) {
  if (api) return check(value) === true
  try {
    check(value)
    return true
  } catch {
    return false
  }
}

function refuse(verb, value) {
  throw new Error(`it ${verb} ${inspect(value, { breakLength: Infinity, maxArrayLength: 10 })}`)
}

/** Throws unless the check gives the right verdict on every input of the workload. */
export function verify(check, workload, { valid, failing }) {
  const { api, issues } = workload
  for (const value of [...workload.invalid(), ...failing]) {
    if (accepts(check, value, api)) refuse('accepted', value)
  }
  for (const value of valid) {
    // Not through `accepts`: what a check throws at a valid value is worth seeing.
    if (check(value) !== true && api) refuse('rejected', value)
  }
  for (const value of issues ? failing : []) {
    const found = check(value).length
    if (found !== issues) refuse(`found ${found} of ${issues} faults in`, value)
  }
}
