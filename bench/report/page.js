import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { writeWhole } from '../cache.js'
import { ROOT } from '../paths.js'
import { blocksOf } from './blocks.js'
import { drawChart } from './chart.js'
import { headlineText } from './headline.js'
import { publishedText, withPublished } from './published.js'
import { checksTable, gapsList, inputsList, machineText } from './setup.js'

const PAGES = ['docs/performance.md', 'docs/costs.md', 'bench/README.md', 'README.md']

/** Puts a text between its markers, in whichever page has them. */
function fill(pages, name, text) {
  const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`]
  const [path, page = ''] = [...pages].find(([, each]) => each.includes(open)) ?? []
  const [start, end] = [page.indexOf(open), page.indexOf(close)]
  if (start < 0 || end < start) throw new Error(`One of the pages needs ${open} and then ${close}`)
  pages.set(path, `${page.slice(0, start)}${open}\n\n${text}\n\n${page.slice(end)}`)
}

async function formatted(path, text) {
  return [path, await format(text, { ...(await resolveConfig(path)), filepath: path })]
}

/**
 * Replaces the text between the markers of the pages, and draws the chart. A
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
    headline: headlineText(results),
  }
  const paths = PAGES.map((page) => join(root, page))
  const pages = new Map(paths.map((path) => [path, readFileSync(path, 'utf8')]))
  for (const [name, text] of Object.entries(texts)) fill(pages, name, text)
  const files = [
    ...(await Promise.all([...pages].map(([path, page]) => formatted(path, page)))),
    [join(root, 'docs', 'performance.svg'), drawChart(results)],
    await formatted(published, publishedText(results)),
  ]
  for (const [path, text] of files) writeWhole(path, text)
}
