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

/** Writes a project with a `plain` and a `plugin` configuration for each of tspc and Babel. */
export function writeProject(folder, files) {
  mkdirSync(join(folder, 'src'), { recursive: true })
  times(files, (i) => writeFileSync(join(folder, 'src', `file${i}.ts`), sourceOf(i)))
  const configs = { ...configsOf('plain', false), ...configsOf('plugin', true) }
  for (const [name, config] of Object.entries(configs)) {
    writeFileSync(join(folder, name), JSON.stringify(config))
  }
  return folder
}
