// The adapter's choices, in the real esbuild. fixtures/projects has the packed package.
import { TraceMap, originalPositionFor } from '@jridgewell/trace-mapping'
import { build, transformSync } from 'esbuild'
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import tersetype from '../src/esbuild/index.ts'

const check = "import { t } from 'tersetype'\nexport const read = (port) => t(port, 'n')\n"
const guard = 'typeof value !== "number"'

async function bundle(files, settings = {}) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'tersetype-')))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true })
    writeFileSync(join(dir, name), text)
  }
  const { outputFiles = [] } = await build({
    absWorkingDir: dir,
    entryPoints: Object.keys(files).slice(0, 1),
    outfile: 'out.js',
    bundle: true,
    format: 'esm',
    external: ['tersetype', 'npm:*'],
    sourcemap: true,
    write: false,
    logLevel: 'silent',
    plugins: [tersetype()],
    ...settings,
  })
  return { code: outputFiles[1]?.text, map: outputFiles[0]?.text }
}

function spyOnWarnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  return warn.mock.calls
}

/** Stands for any plugin that loads files itself. */
const stripsTypes = {
  name: 'types',
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const options = { loader: 'ts', sourcemap: 'inline', sourcefile: path }
      return { contents: transformSync(readFileSync(path), options).code }
    })
  },
}

const typed = `interface Unused {\n  a: 1\n}\n\n${check}`
const built = transformSync(typed, { loader: 'ts', sourcemap: true, sourcefile: '../src/a.ts' })
const comment = `${built.code}//# sourceMappingURL=`

function originOfCall({ code, map }) {
  const lines = code.slice(0, code.indexOf('_check(port')).split('\n')
  const place = { line: lines.length, column: lines.at(-1).length }
  const { source, line, column } = originalPositionFor(new TraceMap(map), place)
  return `${source}:${line}:${column}`
}

test.each([
  ['beside it', { 'lib/a.js': `${comment}a.js.map\n`, 'lib/a.js.map': built.map }],
  ['in another folder', { 'x/y/a.js': `${comment}../../m%20s/a.map`, 'm s/a.map': built.map }],
  ['inline', { 'lib/a.js': `${comment}data:application/json;base64,${btoa(built.map)}` }],
])("an input's own source map is kept when it is %s", async (_, files) => {
  const output = await bundle(files)
  expect(originOfCall(output)).toBe('src/a.ts:6:30')
  expect(JSON.parse(output.map).sourcesContent).toEqual([typed])
})

test.each([{}, { 'a.js.map': 'broken {' }])(
  'with %j for a map, the input is the source',
  async (map) => {
    expect(originOfCall(await bundle({ 'a.js': `${comment}a.js.map`, ...map }))).toMatch(
      /^a\.js:2:/,
    )
  },
)

test.each([
  ["'./a.ts' with { type: 'text' }", {}],
  ["'./a.ts'", { loader: { '.ts': 'text' } }],
])('the text of %s is untouched under %j', async (from, settings) => {
  const files = { 'main.js': `export { default } from ${from}`, 'a.ts': check }
  expect((await bundle(files, settings)).code).toContain(JSON.stringify(check))
})

test.each([
  [{ 'main.js': "export * from './a.js#x'", 'a.js': check }, {}],
  [{ 'main.js': "export * from './a.js?x'", 'a.js': check }, {}],
  [{ 'C#/a.js': check }, {}],
  [{ 'a.es6': check }, { loader: { '.es6': 'js' } }],
])('%j is compiled under %j', async (files, settings) => {
  expect((await bundle(files, settings)).code).toContain(guard)
})

test('an installed package is compiled only if it is included', async () => {
  const files = { 'main.js': "export * from 'b'", 'node_modules/b/index.js': check }
  expect((await bundle(files)).code).not.toContain(guard)
  const plugins = [tersetype({ include: 'node_modules/b' })]
  expect((await bundle(files, { plugins })).code).toContain(guard)
})

test.each([true, false])(
  'a file that another plugin takes is compiled, with bundle: %s',
  async (bundles) => {
    const settings = {
      plugins: [stripsTypes, tersetype()],
      ...(!bundles && { bundle: false, external: [] }),
    }
    expect(originOfCall(await bundle({ 'a.ts': typed }, settings))).toBe('a.ts:6:30')
    const mistake = bundle({ 'a.ts': typed.replace("'n'", "'strng'") }, settings)
    await expect(mistake).rejects.toThrow('a.ts:6:40: Unknown type "strng"')
  },
)

test('what other plugins do to the result at its end is then done once', async () => {
  const signing = (name) => ({
    name,
    setup({ onEnd }) {
      onEnd(({ outputFiles: [, file] }) => {
        file.contents = Buffer.from(`${file.text}// ${name}\n`)
      })
    },
  })
  const plugins = [signing('before'), stripsTypes, tersetype(), signing('after')]
  const { code } = await bundle({ 'a.ts': typed }, { plugins })
  expect(code).toContain(guard)
  expect(code).toMatch(/\.map\n\/\/ before\n\/\/ after\n$/)
})

test('where the output is written already, such a file is reported unless it is excluded', async () => {
  const warnings = spyOnWarnings()
  await bundle(
    { 'a.ts': typed },
    { write: true, plugins: [stripsTypes, tersetype({ exclude: 'a.ts' })] },
  )
  expect(warnings).toEqual([])
  await bundle({ 'a.ts': typed }, { write: true, plugins: [stripsTypes, tersetype()] })
  expect(warnings).toEqual([[expect.stringMatching(/^a\.ts: esbuild did not offer this file/)]])
})

test('so is the standard input', async () => {
  const warnings = spyOnWarnings()
  await bundle({}, { stdin: { contents: check } })
  expect(warnings).toEqual([[expect.stringMatching(/^<stdin>: esbuild did not offer/)]])
})
