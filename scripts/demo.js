// Compiles examples/tspc with tspc, shows the result, and runs it.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { installedExample } from './installed-example.js'
import { run } from './run.js'

const project = installedExample('tspc')

/**
 * @param {string} title
 * @param {string} [file]
 * @returns {void}
 */
function show(title, file) {
  console.log(`\n--- ${title} ---\n`)
  if (file) console.log(readFileSync(join(project, file), 'utf8').trimEnd())
}

show('The source, src/example.ts', 'src/example.ts')
show('What tspc made of it, dist/example.js', 'dist/example.js')
show('Running it')
run('node', ['dist/main.js'], project)
