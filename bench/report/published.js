// The figures behind the page are kept beside it, so that a run can refresh some sections only.
import { existsSync, readFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'

const list = new Intl.ListFormat('en-GB')

/** The chart and the README are made of these. */
const NEEDED = ['checks', 'size']

function isComparable(old, fresh) {
  const isSame = ([name, version]) => version === (fresh.versions[name] ?? version)
  return isDeepStrictEqual(old.machine, fresh.machine) && Object.entries(old.versions).every(isSame)
}

/** Fresh results, with the published figures of every section that they lack. */
export function withPublished(fresh, path) {
  if (fresh.partial) throw new Error('--write needs the results of whole sections')
  const old = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : { ...fresh, runs: {} }
  const kept = isComparable(old, fresh) ? old.runs : {}
  const runs = { ...kept, ...fresh.runs }
  const missing = [...new Set([...NEEDED, ...Object.keys(old.runs)])].filter((name) => !runs[name])
  if (missing.length === 0) return { ...old, ...fresh, runs }
  throw new Error(
    `The page has no figures from this machine and these peers: measure ${list.format(missing)} too`,
  )
}

/** Without the figures of each round, and with no more digits than the machine can tell apart. */
export function publishedText({ partial: _, ...results }) {
  return JSON.stringify(results, (key, value) => {
    if (key === 'samples') return undefined
    return typeof value === 'number' && value % 1 ? Number(value.toPrecision(5)) : value
  })
}
