import { contenderNamed } from '../contenders/index.js'
import { five } from '../workloads/five.js'
import { bestPeer } from './compare.js'
import { figure, table } from './format.js'

/** The README's table: the first five checks and their bundle, beside the best peer at each. */
export function headlineText({ checks, size }) {
  const columns = [
    ...five.map(({ name }) => [checks[name], 'ns', figure]),
    [size, 'gzipped', (bytes) => `${(bytes / 1000).toFixed(1)} kB`],
  ]
  const ours = (id) => columns.map(([row, field, show]) => (row[id] ? show(row[id][field]) : ''))
  const best = columns.map(([row, field, show]) => {
    const libraries = Object.fromEntries(Object.entries(row).filter(([id]) => id !== 'hand'))
    const id = bestPeer(libraries, field)
    return id ? `${show(row[id][field])} (${contenderNamed(id).label})` : ''
  })
  return table(
    ['ns per check', ...five.map(({ name }) => name), 'all five, gzipped'],
    [
      ['tersetype, compiled', ...ours('compiled')],
      ['tersetype, no plugin', ...ours('no-plugin')],
      ['best of the other libraries', ...best],
    ],
  )
}
