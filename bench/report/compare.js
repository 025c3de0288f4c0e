import { contenderNamed } from '../contenders/index.js'

/** The peer with the lowest `field` in a row of `{ contender: figures }`. */
export function bestPeer(row, field = 'ns') {
  const peers = Object.keys(row).filter((id) => contenderNamed(id)?.peer)
  return peers.toSorted((a, b) => row[a][field] - row[b][field])[0]
}

/** One contender's time over another's, or NaN unless both were measured. */
export const timeRatio = (row, id, against = bestPeer(row)) => row[id]?.ns / row[against]?.ns

/** `[workload, ratio]` for each row that has the ratio. */
export const ratiosOf = (rows = {}, id, against) =>
  Object.entries(rows)
    .map(([name, row]) => [name, timeRatio(row, id, against)])
    .filter(([, ratio]) => !Number.isNaN(ratio))

/** The rows as they were once 1% of calls had failed. */
export const seasoned = (rows = {}) =>
  Object.fromEntries(
    Object.entries(only(rows, (name) => Object.values(rows[name])[0].seasoned)).map(
      ([name, row]) => [
        name,
        Object.fromEntries(
          Object.entries(row).map(([id, figures]) => [id, { ns: figures.seasoned }]),
        ),
      ],
    ),
  )

export const only = (rows = {}, keep) =>
  Object.fromEntries(Object.entries(rows).filter(([name]) => keep(name)))
