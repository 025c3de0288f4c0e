import { join } from 'node:path'
import { linkProduct, writeWhole } from '../cache.js'
import { runNode } from '../node.js'
import { BENCH, CACHE } from '../paths.js'
import { progress } from '../progress.js'
import { figure, table } from '../report/format.js'
import { fastest } from '../statistics.js'
import { comparison, instantiationsIn, libraries, sourceFor } from './source.js'

const FOLDER = join(CACHE, 'types')

const compilerOptions = {
  strict: true,
  target: 'es2022',
  lib: ['es2022'],
  types: [],
  module: 'nodenext',
  skipLibCheck: true,
  noEmit: true,
  extendedDiagnostics: true,
}

function write(name, source) {
  writeWhole(join(FOLDER, `${name}.ts`), source)
  const config = { compilerOptions, files: [`${name}.ts`] }
  writeWhole(join(FOLDER, `${name}.json`), JSON.stringify(config))
}

function check(name) {
  const tsc = join(BENCH, 'node_modules/typescript/bin/tsc')
  const start = performance.now()
  const printed = runNode([tsc, '-p', `${name}.json`], FOLDER)
  return { ms: performance.now() - start, instantiations: instantiationsIn(printed) }
}

/** Gives `{ library: { ms, instantiations } }`. */
export function measureTypes({ rounds }) {
  linkProduct()
  for (const library of libraries) write(library, sourceFor(library))
  write('comparison', comparison())
  progress('types: comparing what the libraries infer')
  check('comparison')

  const samples = libraries.map((library) => [library, []])
  for (let round = 1; round <= rounds; round++) {
    for (const [library, list] of samples) {
      progress(`types, round ${round} of ${rounds}: ${library}`)
      list.push(check(library))
    }
  }
  return Object.fromEntries(samples.map(([library, list]) => [library, fastest(list)]))
}

export function typesTable(types) {
  if (!types) return ''
  const lines = Object.entries(types).map(([library, { instantiations, ms }]) => [
    library,
    figure(instantiations),
    figure(ms / 1000),
  ])
  return table(['Library', 'Type instantiations', 'Seconds of `tsc`'], lines)
}
