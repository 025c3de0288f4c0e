import { contenderNamed, contenders } from '../contenders/index.js'
import { geometricMean } from '../statistics.js'
import { scale } from '../workloads/scale.js'
import { bestPeer, ratiosOf, timeRatio } from './compare.js'
import { bytes, factor, figure, table } from './format.js'

const shown = (ratio) => (Number.isNaN(ratio) ? '' : factor(ratio))

/** Nanoseconds, a contender to a line. Each of `ratios` adds a line: `[label, id, against]`. */
export function timesTable(rows, ratios = []) {
  const columns = Object.values(rows)
  if (columns.length === 0) return ''
  const times = contenders
    .filter(({ id }) => columns.some((row) => row[id]))
    .map(({ id, label }) => [label, ...columns.map((row) => (row[id] ? figure(row[id].ns) : ''))])
  const compared = ratios
    .filter(([, id, against]) => ratiosOf(rows, id, against).length > 0)
    .map(([label, id, against]) => [
      label,
      ...columns.map((row) => shown(timeRatio(row, id, against))),
    ])
  return table(['ns per call', ...Object.keys(rows)], [...times, ...compared])
}

/** tersetype's time over the fastest peer's, a workload to a line. */
export function ratiosTable(rows = {}) {
  const ours = ['compiled', 'jit', 'no-plugin'].filter((id) => ratiosOf(rows, id).length > 0)
  if (ours.length === 0) return ''
  const lines = Object.entries(rows)
    .filter(([, row]) => bestPeer(row))
    .map(([name, row]) => [
      name,
      contenderNamed(bestPeer(row)).label,
      ...ours.map((id) => shown(timeRatio(row, id))),
    ])
  const means = ours.map((id) => factor(geometricMean(ratiosOf(rows, id).map(([, r]) => r))))
  const header = ['Workload', 'Fastest peer', ...ours.map((id) => contenderNamed(id).label)]
  return table(header, [...lines, ['geometric mean', '', ...means]], 2)
}

/** Each check and contender that was measured at both sizes. */
export function scaledPairs(rows = {}) {
  return scale.flatMap(({ name, check, members }) => {
    const larger = rows[`${check}${members * 10}`]
    if (!rows[name] || !larger) return []
    return Object.entries(rows[name]).map(([id, small]) => ({
      check,
      members,
      id,
      small,
      large: larger[id],
    }))
  })
}

export function scaleTable(rows) {
  const lines = scaledPairs(rows).map(({ check, members, id, small, large }) => [
    `${check} of ${figure(members)}`,
    contenderNamed(id).label,
    figure(small.ns / 1000),
    figure(large.ns / 1000),
    factor(large.ns / small.ns),
    bytes(small.bytes),
    bytes(large.bytes),
  ])
  if (lines.length === 0) return timesTable(rows ?? {})
  return table(
    ['Input', 'Contender', 'µs', 'µs at 10x', 'Growth', 'Allocated', 'Allocated at 10x'],
    lines,
    2,
  )
}
