import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { times } from '../workloads/inputs.js'

/** Ten checks: five that every file has, and five that no other file has. */
const expressionsOf = (i) => [
  's',
  'n',
  'a<s|n>',
  'o<b>?',
  'map<s:n>',
  `i(1..${i + 10})`,
  `"on${i}"|"off${i}"`,
  `[s, n(0..${i + 1})]`,
  `{id${i}: i(1..), name: s(1..80), tags?: a<s>}`,
  `{status: "new"|"paid", items${i}: a<{sku: /^[A-Z]{2}-\\d{4}$/, qty: i(1..99)}>}`,
]

function sourceOf(i) {
  const functions = expressionsOf(i).map(
    (expression, j) => `export function read${j}(input: unknown): string {
  const value = t(input, ${JSON.stringify(expression)}, 'input')
  return JSON.stringify({ file: ${i}, value })
}
`,
  )
  return ["import { t } from 'tersetype'\n", ...functions].join('\n')
}

function configsOf(variant, plugin) {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    lib: ['es2022'],
    module: 'nodenext',
    types: [],
    skipLibCheck: true,
    rootDir: 'src',
    outDir: 'out',
    plugins: plugin ? [{ transform: 'tersetype/transformer' }] : [],
  }
  return {
    [`tsconfig.${variant}.json`]: { compilerOptions, include: ['src'] },
    [`babel.${variant}.json`]: {
      presets: ['@babel/preset-typescript'],
      plugins: plugin ? ['module:tersetype/babel'] : [],
    },
  }
}

const viteConfig = (folder, plugin = '') => `${plugin && "import tersetype from 'tersetype/vite'"}
import { writeFileSync } from 'node:fs'

// Stands right after our plugin, and saves what that gave for each source.
const record = {
  name: 'record',
  enforce: 'pre',
  transform(code, id) {
    const [, file] = /\\/src\\/(file\\d+\\.ts)$/.exec(id) ?? []
    if (file) writeFileSync('compiled/' + file, code)
  },
}

export default {
  logLevel: 'error',
  plugins: [${plugin}],
  build: { outDir: 'out', lib: { entry: '${folder}/main.js', formats: ['es'], fileName: () => 'main.js' } },
}
`

/** Vite's `plain` build bundles what the plugin gave in the `record` one. */
const VITE_CONFIGS = {
  'vite.plain.mjs': viteConfig('compiled'),
  'vite.plugin.mjs': viteConfig('src', 'tersetype()'),
  'vite.record.mjs': viteConfig('src', 'tersetype(), record'),
}

/** Writes a project with a `plain` and a `plugin` configuration for each host. */
export function writeProject(folder, files) {
  const main = times(files, (i) => `export * as file${i} from './file${i}.ts'\n`).join('')
  for (const sources of ['src', 'compiled']) {
    mkdirSync(join(folder, sources), { recursive: true })
    writeFileSync(join(folder, sources, 'main.js'), main)
  }
  times(files, (i) => writeFileSync(join(folder, 'src', `file${i}.ts`), sourceOf(i)))
  const configs = { ...configsOf('plain', false), ...configsOf('plugin', true) }
  for (const [name, config] of Object.entries(configs)) {
    writeFileSync(join(folder, name), JSON.stringify(config))
  }
  for (const [name, text] of Object.entries(VITE_CONFIGS)) writeFileSync(join(folder, name), text)
  return folder
}
