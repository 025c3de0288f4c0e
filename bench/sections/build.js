import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { linkProduct } from '../cache.js'
import { runNode } from '../node.js'
import { BENCH, CACHE } from '../paths.js'
import { progress } from '../progress.js'
import { medians } from '../statistics.js'
import { writeProject } from './build-project.js'

export const FILES = 500

const tool = (path) => join(BENCH, 'node_modules', path)

export const HOSTS = {
  tspc: (variant) => [tool('ts-patch/bin/tspc.js'), '-p', `tsconfig.${variant}.json`],
  babel: (variant) => [
    tool('@babel/cli/bin/babel.js'),
    ...`src -d out -x .ts --no-babelrc --config-file ./babel.${variant}.json`.split(' '),
  ],
}

function build(host, variant, project) {
  rmSync(join(project, 'out'), { recursive: true, force: true })
  const preload = ['--require', join(BENCH, 'timing', 'peak-memory.cjs')]
  const start = performance.now()
  const printed = runNode([...preload, ...HOSTS[host](variant)], project)
  const ms = performance.now() - start
  const output = readFileSync(join(project, 'out', 'file0.js'), 'utf8')
  if (output.includes('tersetype/internal') !== (variant === 'plugin')) {
    throw new Error(`The ${variant} build in ${host} gave the wrong kind of output:\n${output}`)
  }
  return { ms, megabytes: Number(printed.split('\n').at(-1)) }
}

function measureHost(host, rounds, projects) {
  // The first run of tspc patches TypeScript and caches the result.
  build(host, 'plugin', projects.warmUp)
  const samples = { plain: [], plugin: [] }
  for (let round = 1; round <= rounds; round++) {
    progress(`build, round ${round} of ${rounds}: ${host} on ${FILES} files`)
    for (const [variant, list] of Object.entries(samples)) {
      list.push(build(host, variant, projects.usual))
    }
  }
  const result = { plain: medians(samples.plain), plugin: medians(samples.plugin) }
  if (!projects.large) return result
  progress(`build: ${host} on ${FILES * 10} files`)
  return { ...result, large: build(host, 'plugin', projects.large) }
}

/** Gives `{ host: { plain, plugin, large } }`, each with `ms` and `megabytes`. */
export function measureBuild({ picks, rounds }) {
  linkProduct()
  const folder = mkdtempSync(join(CACHE, 'build-'))
  try {
    const projects = {
      warmUp: writeProject(join(folder, 'warm-up'), 1),
      usual: writeProject(join(folder, 'usual'), FILES),
      large: picks('large') && writeProject(join(folder, 'large'), FILES * 10),
    }
    const hosts = Object.keys(HOSTS).filter(picks)
    return Object.fromEntries(hosts.map((host) => [host, measureHost(host, rounds, projects)]))
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
