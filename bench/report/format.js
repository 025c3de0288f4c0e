/** Three significant digits, or the whole number if that has more. */
export const figure = (value) =>
  value >= 99.95 ? Math.round(value).toLocaleString('en-US') : value.toPrecision(3)

export const factor = (ratio) =>
  `${ratio >= 10 ? figure(ratio) : ratio < 0.1 ? ratio.toPrecision(2) : ratio.toFixed(2)}x`

export const bytes = (count) => `${Math.round(count).toLocaleString('en-US')} B`

/** A Markdown table, padded so that it reads well in a terminal. The first `left` columns are text. */
export function table(header, rows, left = 1) {
  const lines = [header, ...rows].map((row) => row.map((cell) => cell.replaceAll('|', '\\|')))
  const widths = header.map((_, i) => Math.max(3, ...lines.map((line) => line[i].length)))
  const rule = widths.map((width, i) => '-'.repeat(width - 1) + (i < left ? '-' : ':'))
  const pad = (cell, i) => (i < left ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))
  return lines
    .toSpliced(1, 0, rule)
    .map((line) => `| ${line.map(pad).join(' | ')} |`)
    .join('\n')
}
