import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { writeWhole } from '../cache.js'
import { ROOT } from '../paths.js'
import { blocksOf } from './blocks.js'
import { drawChart } from './chart.js'
import { headlineText } from './headline.js'
import { publishedText, withPublished } from './published.js'
import { checksTable, gapsList, inputsList, machineText } from './setup.js'

function fill(path, page, [name, text]) {
  const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`]
  const [start, end] = [page.indexOf(open), page.indexOf(close)]
  if (start < 0 || end < start) throw new Error(`${basename(path)} needs ${open} and then ${close}`)
  return `${page.slice(0, start)}${open}\n\n${text}\n\n${page.slice(end)}`
}

async function formatted(path, text) {
  return [path, await format(text, { ...(await resolveConfig(path)), filepath: path })]
}

async function filled(path, texts) {
  let page = readFileSync(path, 'utf8')
  for (const block of Object.entries(texts)) page = fill(path, page, block)
  return formatted(path, page)
}

/**
 * Replaces the text between the markers of performance.md and the README, and draws the chart. A
 * section that was not measured keeps its figures.
 */
export async function writePage(fresh, root = ROOT) {
  const published = join(root, 'docs', 'performance.json')
  const results = withPublished(fresh, published)
  const measured = Object.entries(blocksOf(results)).map(([name, { text }]) => [name, text])
  const texts = {
    losses: 'None in this run.',
    ...Object.fromEntries(measured),
    machine: machineText(results),
    workloads: checksTable(),
    'parse-workloads': inputsList('parse'),
    'call-workloads': inputsList('calls'),
    'compat-workloads': inputsList('compat'),
    gaps: gapsList(),
  }
  const files = [
    await filled(join(root, 'docs', 'performance.md'), texts),
    await filled(join(root, 'README.md'), { headline: headlineText(results) }),
    [join(root, 'docs', 'performance.svg'), drawChart(results)],
    await formatted(published, publishedText(results)),
  ]
  for (const [path, text] of files) writeWhole(path, text)
}
