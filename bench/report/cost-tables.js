import { contenderNamed } from '../contenders/index.js'
import { FILES, HOSTS } from '../sections/build.js'
import { bytes, factor, figure, table } from './format.js'

const labelOf = (id) => contenderNamed(id)?.label ?? '`t` alone, no plugin'

export function sizeTable(size) {
  if (!size) return ''
  const lines = Object.entries(size).map(([id, { minified, gzipped }]) => [
    labelOf(id),
    bytes(minified),
    bytes(gzipped),
  ])
  return table(['Contender', 'Minified', 'Gzipped'], lines)
}

export function startupTable(startup) {
  if (!startup) return ''
  const lines = Object.entries(startup).map(([id, { ms }]) => [labelOf(id), figure(ms)])
  return table(['Contender', 'ms'], lines)
}

export function buildTable(build) {
  if (!build) return ''
  const line = (label, files, { ms, megabytes }, ratio) => [
    label,
    figure(files),
    figure(ms / 1000),
    figure(megabytes),
    ratio === undefined ? '' : factor(ratio),
  ]
  const lines = Object.entries(build).flatMap(([host, { plain, plugin, large }]) => [
    line(HOSTS[host].baseline, FILES, plain),
    line(`${host} with the plugin`, FILES, plugin, plugin.ms / plain.ms),
    ...(large ? [line(`${host} with the plugin`, FILES * 10, large, large.ms / plugin.ms)] : []),
  ])
  return table(['Build', 'Files', 'Seconds', 'Peak MB', 'Time over the line above'], lines)
}
