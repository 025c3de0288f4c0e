import { geometricMean } from '../statistics.js'
import { five } from '../workloads/five.js'
import { bestPeer, only, ratiosOf, seasoned } from './compare.js'
import { bytes, factor, table } from './format.js'
import { scaledPairs } from './timing-tables.js'

export const isHeadline = (name) => five.some((workload) => workload.name === name)

const meanOf = (ratios) => (ratios.length ? [['', geometricMean(ratios.map(([, r]) => r))]] : [])
const single = (value) => (value === undefined || Number.isNaN(value) ? [] : [['', value]])

/** Each target has `[name, figure]` pairs, all of which must be at most `must`. */
function targetsOf({ checks, parse, calls, compat, scale, size, cold = {}, types, build = {} }) {
  const target = (what, figures, must, aim, show = factor) => ({ what, figures, must, aim, show })
  const all = { ...checks, ...parse }
  const isFailing = (name) => name === 'validateFailing'
  const fresh = ratiosOf(
    only(checks, (name) => !isFailing(name)),
    'compiled',
  )
  const legacy = ratiosOf(calls, 'legacy', 'hand').map(([name, r]) => [`${name}, experimental`, r])
  const members = scaledPairs(scale)
    .filter(({ id }) => id !== 'hand')
    .map(({ check, id, small, large }) => [`${check}, ${id}`, large.ns / small.ns])
  const files = Object.entries(build)
    .filter(([, { large }]) => large)
    .map(([host, { large, plugin }]) => [host, large.ms / plugin.ms])
  const aproba = only(compat, (name) => name.startsWith('aproba'))
  const dialects = only(compat, (name) => !name.startsWith('aproba'))
  return [
    target('Compiled over the fastest peer', fresh, 1.15, 1),
    target('The same, seasoned', ratiosOf(seasoned(all), 'compiled'), 1.15, 1),
    target(
      'A failing `validate` over the fastest peer',
      ratiosOf(only(checks, isFailing), 'compiled'),
      1.2,
      1,
    ),
    target('Geometric mean, compiled', meanOf(ratiosOf(all, 'compiled')), 0.95, 0.8),
    target('The same, seasoned', meanOf(ratiosOf(seasoned(all), 'compiled')), 0.95, 0.8),
    target('`tersetype/jit` over compiled', ratiosOf(all, 'jit', 'compiled'), 1.3, 1.1),
    target(
      'A cold start, compiled, over the fastest peer',
      single(cold.compiled?.ms / cold[bestPeer(cold, 'ms')]?.ms),
      1,
    ),
    target('A compiled parser over the fastest peer', ratiosOf(parse, 'compiled'), 1.15, 1),
    target('A parser with no plugin over valibot', ratiosOf(parse, 'no-plugin', 'valibot'), 1),
    target(
      'Compiled calls over checks written in the function',
      [...ratiosOf(calls, 'compiled', 'hand'), ...legacy],
      1.2,
      1,
    ),
    target(
      'An imported schema over the same check in one file',
      ratiosOf(checks, 'compiled', 'one-file'),
      1.3,
      1.1,
    ),
    target('No plugin over valibot', ratiosOf(checks, 'no-plugin', 'valibot'), 1),
    target(
      'No plugin over mini-type-assert',
      ratiosOf(checks, 'no-plugin', 'mini-type-assert'),
      0.5,
    ),
    target('No plugin over zod, not compiled', ratiosOf(checks, 'no-plugin', 'zod'), undefined, 1),
    target(
      'The five checks, compiled, gzipped',
      single(size?.compiled?.gzipped),
      2200,
      1900,
      bytes,
    ),
    target('`t` with no plugin, gzipped', single(size?.runtime?.gzipped), 9500, 8000, bytes),
    target(
      '`tspc` with the plugin over without',
      single(build.tspc?.plugin.ms / build.tspc?.plain.ms),
      1.2,
      1.1,
    ),
    target(
      'Vite with the plugin over bundling its output',
      single(build.vite?.plugin.ms / build.vite?.plain.ms),
      4,
      2.5,
    ),
    target('Time at ten times the members', members, 12),
    target('Time at ten times the files', files, 12),
    target(
      "Type instantiations over arktype's",
      single(types?.tersetype.instantiations / types?.arktype.instantiations),
      1,
      0.8,
    ),
    target("`tsc`'s time over arktype's", single(types?.tersetype.ms / types?.arktype.ms), 1.3, 1),
    target('aproba, compiled, over the original', ratiosOf(aproba, 'compiled'), 1 / 10),
    target('aproba, no plugin, over the original', ratiosOf(aproba, 'no-plugin'), 1 / 3),
    target('prop-types and api-check over the originals', ratiosOf(dialects, 'no-plugin'), 1),
  ].filter(({ figures }) => figures.length > 0)
}

function lineOf({ what, figures, must, aim, show }) {
  const [name, worst] = figures.toSorted((a, b) => b[1] - a[1])[0]
  function verdict(limit) {
    if (limit === undefined) return ''
    const misses = figures.filter(([, value]) => value > limit).length
    if (misses === 0) return `${show(limit)}: met`
    return `${show(limit)}: not met${figures.length > 1 ? ` on ${misses} of ${figures.length}` : ''}`
  }
  return [what, name ? `${show(worst)} (${name})` : show(worst), verdict(must), verdict(aim)]
}

export function targetsTable(results) {
  const lines = targetsOf(results).map(lineOf)
  return lines.length
    ? table(['Target', 'Worst figure', 'Must, at most', 'Aim, at most'], lines, 4)
    : ''
}
