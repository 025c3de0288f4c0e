import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { readOptions } from '../../compiler/src/options.ts'
import bun from '../src/bun.ts'
import esbuild from '../src/esbuild/index.ts'
import { rewrite } from '../src/rewrite.ts'
import rolldown from '../src/rolldown.ts'
import rollup from '../src/rollup.ts'
import rspack from '../src/rspack.ts'
import vite from '../src/vite.ts'
import webpack from '../src/webpack.ts'

const options = readOptions({})
const check = "import { t } from 'tersetype';\nt(1, 'n');\n"

function thrownBy(run) {
  try {
    run()
  } catch (error) {
    return error
  }
}

test.each([
  ['a.ts', 'const a = <number> b satisfies C;'],
  ['a.ts', 'import { A, type B } from "./a";'],
  ['a.ts', 'import a = require("a");'],
  ['a.ts', 'const enum A {\n  b = 1,\n}'],
  ['a.ts', 'declare global {\n  var a: number;\n}\nexport { a };'],
  ['a.ts', 'class A {\n  constructor(@Inject()\n  private readonly b: B) {}\n}'],
  ['a.ts', '@a.b()\nexport class A {\n  @c\n  accessor d = 1;\n}'],
  ['a.ts', 'export @a class A {}'],
  ['a.tsx', 'const a = <A<B> c="&amp;" />;'],
  ['a.js', 'const a = <b>{c}</b>;'],
  ['a.js', 'const a: ?number = 1; // @flow'],
  ['a.js', 'import a from "./a.json" with { type: "json" };'],
  ['a.js', 'import defer * as a from "./a";'],
  ['a.js', 'await import(/* webpackChunkName: "a" */"./a");'],
  ['a.js', 'const a = /* @__PURE__ */b(import.meta.env.C);'],
  ['a.mjs', 'using a = b();'],
])('in %s, this is left for the bundler: %j', (file, text) => {
  const { code } = rewrite(`${text}\n${check}`, file, options)
  const squeeze = (code) => code.replace(/\s/g, '')
  expect(squeeze(code)).toContain(squeeze(text))
  expect(code).toContain('tersetype/internal')
})

test('an import assertion keeps its type', () => {
  const { code } = rewrite(`${check}import a from 'a' assert { type: 'json' }`, 'a.js', options)
  expect(code).toContain("{ type: 'json' }")
})

test('a CommonJS script may be sloppy and return early, and gets no import', () => {
  const text = "const { t } = require('tersetype'); var package = 010; if (t(1, 'n')) return"
  const { code } = rewrite(text, 'a.cjs', options)
  expect(code).toMatch(/require\(.tersetype\/internal.\)/)
  expect(code).not.toContain('import')
})

test('a file that does not import tersetype is not parsed', () => {
  expect(rewrite('// tersetype\nnot a program (', 'a.js', options)).toBeUndefined()
})

test('a file that cannot be parsed is left to the bundler, with a warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  expect(rewrite(`${check}const a = (`, 'a.js', options)).toBeUndefined()
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/^a\.js: tersetype cannot parse/)]])
})

test.each(['const a = 1 const b = 2', 'let a; let a'])('%j is not mended, nor moved', (text) => {
  expect(rewrite(check + text, 'a.js', options).code.split('\n')[2]).toBe(text)
})

test('a mistake names its file once, and comes with no stack frames', () => {
  const text = check.replace("'n'", "'strng'")
  const { stack } = thrownBy(() => rewrite(text, resolve('a.js'), options))
  expect(stack).toMatch(/^SyntaxError: .*a\.js:2:7: Unknown type "strng"/)
  expect(stack.match(/a\.js/g)).toHaveLength(1)
  expect(stack).not.toMatch(/^ +at /m)
})

test("the project's Babel and browserslist configuration is not read", () => {
  const dir = mkdtempSync(join(tmpdir(), 'tersetype-'))
  const before = process.cwd()
  onTestFinished(() => {
    process.chdir(before)
    rmSync(dir, { recursive: true })
  })
  for (const file of ['babel.config.json', '.babelrc', '.browserslistrc']) {
    writeFileSync(join(dir, file), 'broken {')
  }
  process.chdir(dir)
  expect(rewrite(check, join(dir, 'a.js'), options).code).toContain('tersetype/internal')
})

test.each(Object.entries({ vite, rollup, rolldown, esbuild, bun, webpack, rspack }))(
  'tersetype/%s refuses an unknown option when it is made',
  (_, plugin) => {
    expect(() => plugin({ chekcs: 'strip' })).toThrow(
      '"chekcs" for tersetype. Did you mean "checks"?',
    )
  },
)
