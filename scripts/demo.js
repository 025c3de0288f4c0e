// Does in a temporary folder what a user does: installs the packed package into examples/tspc,
// compiles that with tspc, and runs it.
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { manifest, root } from './root.js'
import { run } from './run.js'

const project = mkdtempSync(join(tmpdir(), 'tersetype-demo-'))
process.on('exit', () => rmSync(project, { recursive: true, force: true }))

/**
 * @param {string} title
 * @param {string} [file]
 * @returns {void}
 */
function show(title, file) {
  console.log(`\n--- ${title} ---\n`)
  if (file) console.log(readFileSync(join(project, file), 'utf8').trimEnd())
}

show('Installing the packed package into a copy of examples/tspc')
cpSync(join(root, 'examples/tspc'), project, { recursive: true })
run('npm', ['pack', '--silent', '--pack-destination', project], root)
run('npm', ['install', `./${manifest.name}-${manifest.version}.tgz`], project)
run('npm', ['run', 'build'], project)

show('The source, src/example.ts', 'src/example.ts')
show('What tspc made of it, dist/example.js', 'dist/example.js')
show('Running it')
run('node', ['dist/main.js'], project)
