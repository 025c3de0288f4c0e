import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { writeWhole } from '../cache.js'
import { ROOT } from '../paths.js'
import { blocksOf } from './blocks.js'
import { drawChart } from './chart.js'
import { checksTable, gapsList, inputsList, machineText } from './setup.js'

function fill(page, name, text) {
  const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`]
  const [start, end] = [page.indexOf(open), page.indexOf(close)]
  if (start < 0 || end < start) throw new Error(`performance.md needs ${open} and then ${close}`)
  return `${page.slice(0, start)}${open}\n\n${text}\n\n${page.slice(end)}`
}

/** Replaces the text between the markers of performance.md, and draws performance.svg. */
export async function writePage(results, folder = join(ROOT, 'docs')) {
  if (results.partial) throw new Error('--write needs the results of a full run')
  const measured = Object.entries(blocksOf(results)).map(([name, { text }]) => [name, text])
  const texts = {
    losses: 'No peer won in this run.',
    ...Object.fromEntries(measured),
    machine: machineText(results),
    workloads: checksTable(),
    'call-workloads': inputsList('calls'),
    'compat-workloads': inputsList('compat'),
    gaps: gapsList(),
  }
  const path = join(folder, 'performance.md')
  let page = readFileSync(path, 'utf8')
  for (const [name, text] of Object.entries(texts)) page = fill(page, name, text)
  const chart = drawChart(results)
  writeWhole(path, await format(page, { ...(await resolveConfig(path)), parser: 'markdown' }))
  writeWhole(join(folder, 'performance.svg'), chart)
}
