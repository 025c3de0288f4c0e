// What can go wrong only where text is edited, and with two parsers.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { rewritten, run } from '../../../fixtures/modes.ts'
import { thrownBy } from '../../../fixtures/outcome.ts'
import { FOLDERS, sourcesIn } from '../../../fixtures/real-code/sources.ts'

const HEAD = `import { is, params, t, type } from 'tersetype'\n`

describe('Oxc and Babel give the same text and map', () => {
  function expectSame(source, settings) {
    const byOxc = rewritten(source, settings)
    expect(byOxc).toBeDefined()
    expect(rewritten(source, { ...settings, parser: 'babel' })).toEqual(byOxc)
  }

  const cases = join(import.meta.dirname, '../../../fixtures/cases')
  const files = readdirSync(cases, { recursive: true }).filter((file) => /[/\\].*\.ts$/.test(file))
  test.each(files)('for the case %s', (file) => {
    const source = readFileSync(join(cases, file), 'utf8')
    for (const checks of ['throw', 'warn', 'strip']) expectSame(source, { options: { checks } })
  })

  test.each(Object.entries(FOLDERS))('for %s', (_, folder) => {
    for (const { name, read } of sourcesIn(folder)) {
      expectSame(`${read()}\n;require('tersetype').t(1, 'a<s>')`, { fileName: name })
    }
  })
})

describe.each(['oxc', 'babel'])('with %s', (parser) => {
  test.each([
    `import { PathLike } from 'node:fs'; const PathLike = type('n'); export default +is(1, PathLike)`,
    `const rules = { text: () => ({ required: () => () => {} }) }
     class A { @rules.text().required() name; @params('n') m(n) { return n } }
     export default new A().m(1)`,
    `interface R {}; enum R { N = 'n' }; class K {}; type K = 1; export default t(1, R.N)`,
    `function f() { return(0, t)(1, 'n') }; export default f()`,
    `const k = 'a'; export default +(t(k, 's')in{ a: 1 })`,
    `export default 1/type('n').assert(1)`,
    `let n = 0\nt(n + 1, 'n')\nexport default t((n, 1), 'n')`,
    `const n = 1; export default (() => { return t(\n// why\nn,\n'n') })()`,
    `@params((n) => t(n, 'n'))\nexport class A {constructor(public n){t(n,'n')}}\nexport default new A(1).n`,
    `class A { a = 1\n@params('n') ['m'](n) {}\nb = 1\n@params('n') m(n) { 'use strict'\nreturn n } }\nexport default new A().m(1)`,
  ])('%j builds and keeps its meaning', (body) => {
    for (const checks of ['throw', 'warn', 'strip']) {
      const settings = { parser, decorators: 'legacy', options: { checks } }
      expect(run(HEAD + body, 'bundler', settings).default).toBe(1)
    }
  })

  test('a class may be decorated ahead of the import', () => {
    const source = `@params('n') export class A { constructor(n) {} }\n${HEAD}`
    const { A } = run(source, 'bundler', { parser })
    expect(thrownBy(() => new A('')).name).toBe('CheckError')
  })

  test('an argument keeps its annotation', () => {
    const { code } = rewritten(`${HEAD}t(/* @__PURE__ */ make(), 'n')`, { parser })
    expect(code).toContain('_check(/* @__PURE__ */ make(), ')
  })

  test('a file that loses its only import stays a module', () => {
    expect(rewritten(`${HEAD}is(this, 'u')`, { parser }).code).toMatch(
      /^import "tersetype\/internal"/m,
    )
  })

  describe.each([
    ['LF', (text) => text],
    ['CRLF and a byte-order mark', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ])('in a file with %s', (_, encode) => {
    const source = encode(`import { is, params, t } from 'tersetype'; const one = 'é😀'
      const two = ['😀', t(
        three,
        \`{é: s,
          b: n}\`,
      ), four]
      class A { @params('s', (five) => is(six, 'n')) m(a, b) { seven } }
      eight`)
    const positionIn = (text, word) => {
      const lines = text.slice(0, text.search(RegExp(`\\b${word}\\b`))).split('\n')
      return { line: lines.length, column: lines.at(-1).length }
    }

    test('each word maps to its place and keeps its line, and a guard maps to nothing', () => {
      const { code, map } = rewritten(source, { parser })
      const originOf = (word) => originalPositionFor(new TraceMap(map), positionIn(code, word))
      for (const word of 'one two three four five six seven eight'.split(' ')) {
        expect(originOf(word)).toMatchObject(positionIn(source, word))
        expect(positionIn(code, word).line).toBe(positionIn(source, word).line)
      }
      expect(originOf('_check')).toMatchObject(positionIn(source, 't(?=\\()'))
      expect(originOf('_checkArguments')).toMatchObject(positionIn(source, 'params(?=\\()'))
      expect(originOf('typeof').line).toBeNull()
    })

    test.each(['input.ts', 'input.js'])(
      'a mistake in %s has its place and its frame',
      (fileName) => {
        const spoiled = source.replace('b: n}`', 'b: ${"n"}|oops}`')
        const { line, column } = positionIn(spoiled, 'oops')
        const { message } = thrownBy(() => rewritten(spoiled, { parser, fileName }))
        expect(message).toContain(`${fileName}:${line}:${column + 1}: Unknown type "oops"`)
        expect(message.split('\n').slice(1)).toEqual([
          `> ${line} | ${spoiled.split(/\r?\n/)[line - 1]}`,
          `    | ${' '.repeat(column)}^^^^`,
        ])
      },
    )
  })
})
