import { contenderNamed } from '../contenders/index.js'
import { five } from '../workloads/five.js'
import { figure } from './format.js'

const MARGIN = 20
const COLUMNS = 2
const GAP = 30
const LABEL = 135
const BAR = 210
const VALUE = 50
const PANEL = LABEL + BAR + VALUE
const LINE = 18
const HEADING = 26

/** Bars are cut off at this many times the best, or the slowest would flatten all the others. */
const REACH = 10

// It paints its own background: the page around it may not follow the system's colour scheme.
const STYLE = `
text { font: 12px system-ui, sans-serif; fill: #1f2328 }
.heading { font-size: 14px; font-weight: 600 }
text.compiled, text.jit, text.no-plugin { font-weight: 600 }
.note { fill: #59636e; font-weight: 400; font-size: 12px }
.paper { fill: #fff }
path { fill: #afb8c1 }
path.compiled { fill: #0969da }
path.jit { fill: #8250df }
path.no-plugin { fill: #d97706 }
@media (prefers-color-scheme: dark) {
  text { fill: #e6edf3 }
  .note { fill: #9198a1 }
  .paper { fill: #0d1117 }
  path { fill: #59636e }
  path.compiled { fill: #4493f8 }
  path.jit { fill: #ab7df8 }
  path.no-plugin { fill: #f0a030 }
}
`

const escape = (text) => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`)

function barOf({ id, value }, y, full) {
  const outline =
    value > full
      ? `h${BAR - 8}l8 6l-8 6H${LABEL}`
      : `h${Math.max(1, (BAR * value) / full).toFixed(1)}v12H${LABEL}`
  const text = (x, content) =>
    `<text class="${id}" x="${x}" y="${y + 10}" text-anchor="end">${escape(content)}</text>`
  return [
    text(LABEL - 8, contenderNamed(id).label),
    `<path class="${id}" d="M${LABEL} ${y}${outline}z"/>`,
    text(PANEL, figure(value)),
  ].join('')
}

function panelOf({ title, unit, bars }, x, y) {
  const full = Math.min(bars.at(-1).value, bars[0].value * REACH)
  return [
    `<g transform="translate(${x} ${y})">`,
    `<text class="heading" y="14">${title} <tspan class="note">${unit}</tspan></text>`,
    ...bars.map((bar, i) => barOf(bar, HEADING + i * LINE, full)),
    '</g>',
  ].join('\n')
}

const barsOf = (row, valueOf) =>
  Object.entries(row)
    .filter(([id]) => contenderNamed(id))
    .map(([id, figures]) => ({ id, value: valueOf(figures) }))
    .toSorted((a, b) => a.value - b.value)

/** An SVG with a panel for each of the first five workloads, and one for their bundle size. */
export function drawChart({ checks, size, machine }) {
  const panels = [
    ...five.map(({ name }) => ({
      title: name,
      unit: 'ns per check',
      bars: barsOf(checks[name], ({ ns }) => ns),
    })),
    {
      title: 'all five, bundled',
      unit: 'kB, gzipped',
      bars: barsOf(size, ({ gzipped }) => gzipped / 1000),
    },
  ]
  const step = HEADING + Math.max(...panels.map(({ bars }) => bars.length)) * LINE + MARGIN
  const width = 2 * MARGIN + COLUMNS * PANEL + (COLUMNS - 1) * GAP
  const height = 2 * MARGIN + Math.ceil(panels.length / COLUMNS) * step
  const note =
    `Shorter is better. Pointed bars are cut off at ${REACH} times the best. ` +
    `Node ${machine.node}, ${machine.cpu}.`
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    '<title>Time per check and bundle size, for tersetype and its peers</title>',
    `<style>${STYLE}</style>`,
    `<rect class="paper" width="${width}" height="${height}" rx="8"/>`,
    ...panels.map((panel, i) =>
      panelOf(
        panel,
        MARGIN + (i % COLUMNS) * (PANEL + GAP),
        MARGIN + Math.floor(i / COLUMNS) * step,
      ),
    ),
    `<text class="note" x="${MARGIN}" y="${height - MARGIN}">${escape(note)}</text>`,
    '</svg>\n',
  ].join('\n')
}
