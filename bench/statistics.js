export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)

/** Sums up samples such as `{ ns, bytes }` field by field, and keeps them for the JSON. */
export function medians(samples) {
  const fields = Object.keys(samples[0])
  const middles = fields.map((field) => [field, median(samples.map((sample) => sample[field]))])
  return { ...Object.fromEntries(middles), samples }
}

/** For a command that is too long to wait for the machine's full speed. Noise only ever adds time. */
export function fastest(samples) {
  return { ...samples.toSorted((a, b) => a.ms - b.ms)[0], samples }
}
