import { race } from '../timing/race.js'
import { measureTypes } from '../types/index.js'
import { workloads } from '../workloads/index.js'
import { HOSTS, measureBuild } from './build.js'
import { measureStartup } from './startup.js'

const SCALED = ['compiled', 'no-plugin', 'hand']

const picked = (section, options) => ({
  ...options,
  workloads: workloads[section].filter(({ name }) => options.picks(name)),
})

const timed = (section) => ({
  parts: workloads[section].map(({ name }) => name),
  measure: (options) => race(section, picked(section, options)),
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
  checks: timed('checks'),
  parse: timed('parse'),
  calls: timed('calls'),
  compat: timed('compat'),
  scale: { ...timed('scale'), measure: measureScale },
  size: { parts: [], measure: async (options) => (await import('./size.js')).measureSize(options) },
  startup: { parts: [], measure: measureStartup },
  build: { parts: [...Object.keys(HOSTS), 'large'], measure: measureBuild },
  types: { parts: [], measure: measureTypes },
}
