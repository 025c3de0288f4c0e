// The built package in production bundles, alone and under an alias.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { runInNewContext } from 'node:vm'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'

const root = fileURLToPath(new URL('../../../..', import.meta.url))
const MAIN = 'tersetype/compat/prop-types'
const SLIM = `${MAIN}/slim`

function bundle(contents, { mode = 'production', alias } = {}) {
  const { outputFiles } = buildSync({
    absWorkingDir: root,
    stdin: { contents, resolveDir: root },
    nodePaths: [`${root}packages/compat/node_modules`],
    alias,
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    bundle: true,
    minify: true,
    write: false,
  })
  const [{ text }] = outputFiles
  const logged = []
  const log = (value) => logged.push(value)
  const run = () => (runInNewContext(text, { console: { log, error: log } }), logged)
  return { run, kB: gzipSync(text, { level: 9 }).length / 1000 }
}

const withDefault = (from) => `import P from '${from}'; console.log(P.shape({ a: P.string }))`

test('the sizes are those in the manual', () => {
  const page = readFileSync(`${root}docs/migrating/prop-types.md`, 'utf8')
  const stated = [...page.matchAll(/\| ([\d.]+) kB/g)].map(([, kB]) => Number(kB))
  const named = `import { shape, string } from '${MAIN}'; console.log(shape({ a: string }))`
  const sources = [withDefault('prop-types'), withDefault(SLIM), named, withDefault(MAIN)]
  expect(sources.map((source) => bundle(source).kB)).toEqual(
    stated.map((kB) => expect.closeTo(kB, 0.5)),
  )
})

test.each([
  ['prop-types/slim', 1.1],
  ['prop-types', 8],
  ['zan', 8],
  ['api-check', 8],
  ['prop-validator', 8],
  ['valid-props', 8],
])('a dependency that requires %s brings no runtime along', (name, kB) => {
  expect(bundle(`console.log(require('tersetype/compat/${name}'))`).kB).toBeLessThan(kB)
})

test('slim warns in development, and in production never passes for a check', () => {
  const source = `import P from '${SLIM}'
    import { isInvalid } from '${MAIN}'
    const specs = { a: P.arrayOf(P.string).isRequired }
    P.checkPropTypes(specs, { a: 1 }, 'prop', 'C')
    console.log(isInvalid(specs, { a: [] }))
    try { console.log(P.string({ a: '' }, 'a')) } catch (error) { console.log(error.message) }`
  const failed = expect.stringContaining('Failed prop type')
  expect(bundle(source, { mode: 'development' }).run()).toEqual([failed, false, null])
  expect(bundle(source).run()).toEqual(Array(2).fill(expect.stringContaining('checks nothing')))
})

test('the main entry point checks in production, however it is reached', () => {
  const source = `import P from '${MAIN}'
    console.log(P.validate({ a: P.string }, { a: 1 }))
    console.log(P.string({ a: 1 }, 'a', 'C', 'prop').message)`
  expect(bundle(source).run()).toEqual([false, expect.stringMatching(/^Invalid prop `a`/)])
})

const deepImports = (ending) => `
  const SECRET = require('prop-types/lib/ReactPropTypesSecret${ending}')
  const check = require('prop-types/checkPropTypes${ending}')
  const isMine = (value) => value.mine === true
  const modules = [
    require('prop-types'),
    require('prop-types/index${ending}'),
    require('prop-types/prop-types${ending}'),
    require('prop-types/factory${ending}')(isMine),
    require('prop-types/factoryWithTypeCheckers${ending}')(isMine),
    require('prop-types/factoryWithThrowingShims${ending}')(),
  ]
  for (const { element, node, number } of modules) {
    check.resetWarningCache()
    check({ a: element, b: node, c: number }, { a: { mine: true }, b: [{ mine: true }], c: '' }, 'prop', 'C')
    console.log(!number({ c: 1 }, 'c', 'C', 'prop', null, SECRET))
  }
  console.log(SECRET)
  console.log(require('prop-types/lib/has${ending}')({}, 'toString'))`

test.each([MAIN, SLIM].flatMap((to) => ['', '.js'].map((ending) => [to, ending])))(
  'under an alias to %s, deep imports that end in "%s" do what the original\'s do',
  (to, ending) => {
    const logOf = (alias) => bundle(deepImports(ending), { mode: 'development', alias }).run()
    expect(logOf({ 'prop-types': to })).toEqual(logOf({}))
    expect(logOf({})).toHaveLength(19)
  },
)

test.each([
  ['aproba', 'index.js'],
  ['api-check', 'dist/api-check'],
  ['api-check', 'dist/api-check.min.js'],
])('under an alias, %s/%s is the replacement', (name, path) => {
  const source = `console.log(require('${name}/${path}') === require('tersetype/compat/${name}'))`
  expect(bundle(source, { alias: { [name]: `tersetype/compat/${name}` } }).run()).toEqual([true])
})
