import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { linkProduct } from '../cache.js'
import { runNode } from '../node.js'
import { BENCH, CACHE } from '../paths.js'
import { progress } from '../progress.js'
import { fastest } from '../statistics.js'
import { writeProject } from './build-project.js'

export const FILES = 500

const tool = (path) => join(BENCH, 'node_modules', path)

const outputOf = (project, file) => readFileSync(join(project, 'out', file), 'utf8')
const isCompiled = (project) => outputOf(project, 'file0.js').includes('tersetype/internal')
const compilesWithPlugin = (variant, project) => isCompiled(project) === (variant === 'plugin')

/** The paths of the sources stand in comments. */
const bundleOf = (project) => outputOf(project, 'main.js').replace(/^\s*\/\/.*/gm, '')

/**
 * `prepare` runs before any timing, and what it gives is passed to `isRight` after each build.
 * `baseline` says what the `plain` build is.
 */
export const HOSTS = {
  tspc: {
    baseline: 'tspc',
    command: (variant) => [tool('ts-patch/bin/tspc.js'), '-p', `tsconfig.${variant}.json`],
    // The first run of tspc patches TypeScript and caches the result.
    prepare: ({ warmUp }) => void run('tspc', 'plugin', warmUp),
    isRight: compilesWithPlugin,
  },
  babel: {
    baseline: 'babel',
    command: (variant) => [
      tool('@babel/cli/bin/babel.js'),
      ...`src -d out -x .ts --no-babelrc --config-file ./babel.${variant}.json`.split(' '),
    ],
    prepare: ({ warmUp }) => void run('babel', 'plugin', warmUp),
    isRight: compilesWithPlugin,
  },
  vite: {
    baseline: 'vite on files compiled beforehand',
    command: (variant) => [
      tool('vite/bin/vite.js'),
      ...`build --config vite.${variant}.mjs --configLoader native`.split(' '),
    ],
    prepare({ usual }) {
      run('vite', 'record', usual)
      return { [usual]: bundleOf(usual) }
    },
    // No expression is left as text, and the timed builds of a project give one and the same bundle.
    isRight(_variant, project, recorded) {
      const bundle = bundleOf(project)
      return !bundle.includes('map<s:n>') && bundle === (recorded[project] ?? bundle)
    },
  },
}

function run(host, variant, project) {
  rmSync(join(project, 'out'), { recursive: true, force: true })
  const preload = ['--require', join(BENCH, 'timing', 'peak-memory.cjs')]
  const start = performance.now()
  const printed = runNode([...preload, ...HOSTS[host].command(variant)], project)
  return { ms: performance.now() - start, megabytes: Number(printed.split('\n').at(-1)) }
}

function measureHost(host, rounds, projects) {
  const prepared = HOSTS[host].prepare(projects)
  function build(variant, project) {
    const figures = run(host, variant, project)
    if (HOSTS[host].isRight(variant, project, prepared)) return figures
    throw new Error(`The ${variant} build in ${host} gave the wrong kind of output`)
  }
  const samples = { plain: [], plugin: [] }
  for (let round = 1; round <= rounds; round++) {
    progress(`build, round ${round} of ${rounds}: ${host} on ${FILES} files`)
    for (const [variant, list] of Object.entries(samples)) {
      list.push(build(variant, projects.usual))
    }
  }
  const result = { plain: fastest(samples.plain), plugin: fastest(samples.plugin) }
  if (!projects.large) return result
  progress(`build: ${host} on ${FILES * 10} files`)
  return { ...result, large: build('plugin', projects.large) }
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
