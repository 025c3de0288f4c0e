import { contenderNamed } from '../contenders/index.js'
import { bytes, factor, figure } from './format.js'

const list = new Intl.ListFormat('en-GB')

/** The peers that beat `id` in a row of `{ contender: figures }`, the best first. */
function winnersOver(id, row, field) {
  const peers = Object.keys(row).filter((other) => contenderNamed(other)?.peer)
  return peers
    .filter((peer) => row[peer][field] < row[id]?.[field])
    .toSorted((a, b) => row[a][field] - row[b][field])
}

function loss(what, id, row = {}, field, show) {
  const winners = winnersOver(id, row, field)
  if (winners.length === 0) return []
  const named = winners.map((peer) => `${contenderNamed(peer).label} (${show(row[peer][field])})`)
  const ratio = factor(row[id][field] / row[winners[0]][field])
  return [
    `- ${what}: ${list.format(named)}, against ${show(row[id][field])}, which is ${ratio} the best.`,
  ]
}

const nanoseconds = (ns) => `${figure(ns)} ns`
const milliseconds = (ms) => `${figure(ms)} ms`

const slower = (id, rows = {}, suffix = '') =>
  Object.entries(rows).flatMap(([name, row]) =>
    loss(`\`${name}\`${suffix}`, id, row, 'ns', nanoseconds),
  )

/** Where a peer beats compiled tersetype, or an original its replacement, but for the checks. */
export function lossesList({ parse, calls, compat, size, startup, cold }) {
  return [
    ...slower('compiled', parse),
    ...slower('compiled', calls),
    ...slower('legacy', calls, ' under `experimentalDecorators`'),
    ...slower('no-plugin', compat, ' with no plugin'),
    ...loss('Gzipped size', 'compiled', size, 'gzipped', bytes),
    ...loss('Time to first check', 'compiled', startup, 'ms', milliseconds),
    ...loss('Cold start', 'compiled', cold, 'ms', milliseconds),
  ].join('\n')
}
