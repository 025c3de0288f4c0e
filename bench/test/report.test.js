import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { readOptions } from '../options.js'
import { ROOT } from '../paths.js'
import { blocksOf } from '../report/blocks.js'
import { writePage } from '../report/page.js'

const row = (times) => Object.fromEntries(Object.entries(times).map(([id, ns]) => [id, { ns }]))
const tie = row({ compiled: 7, hand: 7 })

const results = {
  machine: { cpu: 'A & B', cores: 2, gigabytes: 8, system: 'Linux x64', node: '20.0.0' },
  versions: { ajv: '8.0.0' },
  runs: Object.fromEntries(
    ['checks', 'calls', 'size'].map((name) => [name, { commit: 'abc', rounds: 3 }]),
  ),
  checks: {
    scalar: row({ compiled: 1, 'no-plugin': 0.5, hand: 4, ajv: 8 }),
    list: row({ compiled: 200, hand: 400, ajv: 100 }),
    dict: row({ compiled: 10, hand: 160 }),
    object: tie,
    order: tie,
  },
  calls: { method: row({ compiled: 200, hand: 100 }), add: tie },
  size: { compiled: { minified: 4000, gzipped: 2200 }, runtime: { minified: 9000, gzipped: 9501 } },
}

const blocks = blocksOf(results)

const cellsOf = (block, start, report = blocks) =>
  report[block].text
    .split('\n')
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    )
    .find(([first]) => first.startsWith(start))
    .slice(1)

describe('the report', () => {
  it('compares with the fastest peer, never with tersetype itself', () => {
    expect(cellsOf('ratios', 'scalar')).toEqual(['by hand', '0.25x', '0.13x'])
    expect(cellsOf('ratios', 'list')).toEqual(['ajv', '2.00x', ''])
    expect(cellsOf('ratios', 'geometric mean')[1]).toBe('0.50x')
  })

  it('judges a target by its worst workload', () => {
    expect(cellsOf('targets', 'Compiled over')).toEqual([
      '2.00x (list)',
      '1.15x: not met on 1 of 5',
      '1.00x: not met on 1 of 5',
    ])
    expect(cellsOf('targets', 'The five checks')[1]).toBe('2,200 B: met')
    expect(cellsOf('targets', '`t` with no plugin')[1]).toBe('9,500 B: not met')
  })

  it('holds an imported schema to its twin in one file, and to the peers', () => {
    const checks = { linked: row({ compiled: 120, 'one-file': 100, hand: 240 }) }
    const { targets, ratios } = blocksOf({ checks })
    expect(targets.text).toMatch(/An imported .* 1.20x \(linked\) .* 1.30x: met .* 1.10x: not met/)
    expect(ratios.text).toMatch(/linked .* by hand .* 0.50x/)
  })

  it('judges seasoned times against the peer that is then the fastest', () => {
    const times = (ns, seasoned) => ({ ns, seasoned })
    const list = { compiled: times(10, 30), typia: times(5, 90), ajv: times(20, 20) }
    const report = blocksOf({ checks: { list, isFailing: tie } })
    expect(cellsOf('ratios', 'list', report)).toEqual(['typia', '2.00x'])
    expect(cellsOf('seasoned', 'list', report)).toEqual(['ajv', '1.50x'])
    expect(report.seasoned.text).not.toContain('isFailing')
  })

  it('says nothing of a target that was not measured', () => {
    expect(blocksOf(results).targets.text).not.toMatch(/tspc|valibot|aproba|NaN/)
  })

  it('judges Vite against bundling what was compiled beforehand', () => {
    const [plain, plugin, large] = [1000, 3000, 39_000].map((ms) => ({ ms, megabytes: 100 }))
    const report = blocksOf({ ...results, build: { vite: { plain, plugin, large } } })
    expect(cellsOf('build', 'vite on files compiled beforehand', report)[0]).toBe('500')
    expect(cellsOf('targets', 'Vite', report)).toEqual(['3.00x', '4.00x: met', '2.50x: not met'])
    expect(cellsOf('targets', 'Time at ten times the files', report)[0]).toBe('13.0x (vite)')
  })

  it('lists just the losses', () => {
    expect(blocksOf(results).losses.text).toBe(
      '- `method`: by hand (100 ns), against 200 ns, which is 2.00x the best.',
    )
  })
})

describe('--write', () => {
  function copyOfPage() {
    const folder = mkdtempSync(join(tmpdir(), 'bench-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const pages = ['README.md', 'docs/performance.md', 'docs/costs.md', 'bench/README.md']
    for (const page of [...pages, '.prettierrc.json']) cpSync(join(ROOT, page), join(folder, page))
    const read = () => pages.map((page) => readFileSync(join(folder, page), 'utf8')).join('')
    return { folder, path: join(folder, 'bench/README.md'), read }
  }

  it('changes only what is between the markers, and draws the chart', async () => {
    const { folder, read } = copyOfPage()
    const prose = () => read().replace(/<!-- bench:(.+) -->[^]*?<!-- \/bench:\1 -->/g, '')
    const before = prose()
    await writePage(results, folder)
    expect(prose()).toBe(before)
    expect(read()).toContain('- `method`: by hand (100 ns)')
    expect(readFileSync(join(folder, 'docs/performance.svg'), 'utf8')).toContain('A &#38; B')
    expect(readFileSync(join(folder, 'README.md'), 'utf8')).toContain('100 (ajv)')
  })

  it('keeps the figures of the sections that were not measured, and says so', async () => {
    const { folder, read } = copyOfPage()
    const { machine, versions } = results
    const calls = { method: row({ compiled: 300, hand: 100 }) }
    const later = { machine, versions, calls, runs: { calls: { commit: 'def', rounds: 1 } } }
    await expect(writePage(later, folder)).rejects.toThrow('measure checks and size too')
    await writePage(results, folder)
    expect(read()).toContain('GiB), at commit abc with `--rounds 3`.')
    await writePage(later, folder)
    expect(read()).toContain('against 300 ns')
    expect(read()).toContain('2.00x (list)')
    expect(read()).toContain(
      'in separate runs: `checks` and `size` at commit abc with `--rounds 3`; `calls` at commit def',
    )
    for (const other of [{ machine: { ...machine, cores: 4 } }, { versions: { ajv: '9.0.0' } }]) {
      await expect(writePage({ ...later, ...other }, folder)).rejects.toThrow('checks and size too')
    }
  })

  it('writes nothing if a marker is missing or the run was partial', async () => {
    const { folder, path, read } = copyOfPage()
    writeFileSync(path, readFileSync(path, 'utf8').replace('<!-- /bench:gaps -->', ''))
    const page = read()
    await expect(writePage(results, folder)).rejects.toThrow('<!-- /bench:gaps -->')
    await expect(writePage({ ...results, partial: true }, folder)).rejects.toThrow('whole sections')
    expect([read(), readdirSync(join(folder, 'docs'))]).toEqual([
      page,
      ['costs.md', 'performance.md'],
    ])
  })
})

describe('options', () => {
  it('runs only the sections that hold the chosen workloads', () => {
    expect(readOptions(['-w', 'five,method']).sections).toEqual(['checks', 'calls'])
  })

  it.each([
    [['-w', 'ordr'], '--workloads has no "ordr"'],
    [['-r', '0'], '--rounds takes a whole number'],
    [['--write', '-c', 'ajv'], '--write needs whole sections'],
    [['--from', 'a.json', '-s', 'size'], '--from does not go with'],
  ])('refuses %j', (args, message) => {
    expect(() => readOptions(args)).toThrow(message)
  })
})
