import { race } from '../timing/race.js'
import { measureTypes } from '../types/index.js'
import { workloads } from '../workloads/index.js'
import { HOSTS, measureBuild } from './build.js'
import { measureCold, measureStartup } from './startup.js'

const SCALED = ['compiled', 'no-plugin', 'hand']

const picked = (section, options) => ({
  ...options,
  workloads: workloads[section].filter(({ name }) => options.picks(name)),
})

const timed = (section, extras) => ({
  parts: workloads[section].map(({ name }) => name),
  measure: (options) => race(section, { ...picked(section, options), ...extras }),
})

function measureScale(options) {
  const contenders = options.contenders.filter(({ id }) => SCALED.includes(id))
  return race('scale', { ...picked('scale', options), contenders, allocation: true })
}

/**
 * `parts` are what --workloads picks from. Some sections are imported late, since they need
 * packages that may not be installed yet.
 */
export const sections = {
  checks: timed('checks', { seasoned: true }),
  parse: timed('parse', { seasoned: true }),
  calls: timed('calls'),
  compat: timed('compat'),
  scale: { ...timed('scale'), measure: measureScale },
  size: { parts: [], measure: async (options) => (await import('./size.js')).measureSize(options) },
  startup: { parts: [], measure: measureStartup },
  cold: { parts: [], measure: measureCold },
  build: { parts: [...Object.keys(HOSTS), 'large'], measure: measureBuild },
  types: { parts: [], measure: measureTypes },
}
