import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { cpus, totalmem, type } from 'node:os'
import { writeWhole } from './cache.js'
import { installPeers, pinnedVersions } from './install.js'
import { readOptions, USAGE } from './options.js'
import { ROOT } from './paths.js'
import { clearProgress } from './progress.js'
import { blocksOf } from './report/blocks.js'
import { sections } from './sections/index.js'

const describeMachine = () => ({
  cpu: cpus()[0]?.model.trim() ?? 'unknown processor',
  cores: cpus().length,
  gigabytes: Math.round(totalmem() / 2 ** 30),
  system: `${type()} ${process.arch}`,
  node: process.versions.node,
})

/** Empty outside a checkout. */
const currentCommit = () =>
  spawnSync('git', ['rev-parse', '--short', 'HEAD'], { cwd: ROOT, encoding: 'utf8' }).stdout?.trim()

async function measure(options) {
  installPeers()
  const { rounds, partial } = options
  const run = { commit: currentCommit(), rounds }
  const results = { machine: describeMachine(), versions: pinnedVersions(), partial, runs: {} }
  for (const name of options.sections) {
    const figures = await sections[name].measure(options)
    if (Object.keys(figures).length === 0) continue
    results[name] = figures
    results.runs[name] = run
    // Saved as it goes, so that a late failure loses nothing.
    writeWhole(options.json, JSON.stringify(results, null, 2))
  }
  if (!options.sections.some((name) => results[name])) {
    throw new Error('Nothing to measure: none of those contenders runs those workloads')
  }
  return results
}

async function main() {
  const options = readOptions(process.argv.slice(2))
  if (options.help) return console.log(USAGE)
  const results = options.from
    ? JSON.parse(readFileSync(options.from, 'utf8'))
    : await measure(options)
  clearProgress()
  for (const { title, text } of Object.values(blocksOf(results)))
    console.log(`\n${title}\n\n${text}`)
  if (!options.from) console.log(`\nSaved in ${options.json}`)
  if (options.write) await (await import('./report/page.js')).writePage(results)
}

try {
  await main()
} catch (error) {
  clearProgress()
  console.error(error.message)
  process.exitCode = 1
}
