// A form or an API fails at the same few places again and again, and to spell out a path takes
// longer than the whole check. So each place keeps the message that it was given last.
import type { Fault, PathStep } from './fault.ts'
import { failureOf } from './issue.ts'

class Place {
  members: (Place | undefined)[] | undefined = undefined
  fields: Map<string, Place> | undefined = undefined
  words = ''
  actual = ''
  message = ''
}

/** Keys and indexes come from outside. Past these limits, a message is worded each time. */
const MAX_PLACES = 2000
const MAX_KEY = 40
const MAX_INDEX = 100

const labels = /* @__PURE__ */ new Place()
/** That of the default label. */
const whole = /* @__PURE__ */ new Place()
let count = 0

function newPlace(above: Place, step: string | number): Place | undefined {
  const isNear = typeof step === 'number' ? step < MAX_INDEX : step.length <= MAX_KEY
  if (!isNear || count >= MAX_PLACES) return undefined
  count++
  const place = new Place()
  if (typeof step === 'number') (above.members ??= [])[step] = place
  else (above.fields ??= new Map()).set(step, place)
  return place
}

function placeBelow(above: Place, step: PathStep): Place | undefined {
  if (typeof step === 'object') return undefined
  const known = typeof step === 'number' ? above.members?.[step] : above.fields?.get(step)
  return known ?? newPlace(above, step)
}

/** The default message of an issue, for a fault that expects `words` and has a value of kind `actual`. */
export function usualMessage(label: string, fault: Fault, words: string, actual: string): string {
  let place = label === 'value' ? whole : placeBelow(labels, label)
  for (let i = 2; place && i < fault.length; i++) place = placeBelow(place, fault[i] as PathStep)
  if (place?.words === words && place.actual === actual) return place.message
  const [value, , ...steps] = fault
  const { message } = failureOf(label, [value, words, ...steps], false)
  if (place) Object.assign(place, { words, actual, message })
  return message
}
