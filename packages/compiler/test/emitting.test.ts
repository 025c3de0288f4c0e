import { describe, expect, test } from 'vitest'
import { compile, COMPILED_MODES, MODES, run } from '../../../fixtures/modes.ts'
import { checksFor } from '../../../fixtures/values/checks.ts'

const numbers = [...Array(250).keys()]

describe.each(MODES)('%s', (mode) => {
  test('checks that differ only in a pattern or an endless number do not share a guard', () => {
    const { verdicts } = run(
      `import { is } from 'tersetype'
      export const verdicts = [
        is('a', '/a/'), is('a', '/b/'), is('A', '/a/i'), is('A', '/a/'),
        is(1e999, '1e999'), is(1e999, '-1e999'), is(1e999, 'n(1e999)'), is(1e999, 'n(-1e999)'),
      ]`,
      mode,
    )
    expect(verdicts).toEqual(Array(4).fill([true, false]).flat())
  })

  // Past a hundred, chains of operators and of `else if` are written in another way.
  test('every branch of a long union counts', () => {
    const literals = checksFor(mode, numbers.join('|'))
    expect([...numbers, 250].filter(literals.is)).toEqual(numbers)

    const shapes = checksFor(mode, numbers.map((i) => `{k${i}: true, n: ${i}}`).join('|'))
    for (const i of [0, 99, 100, 249]) {
      expect(shapes.pathOf({ [`k${i}`]: true, n: i })).toBeUndefined()
      expect(shapes.pathOf({ [`k${i}`]: true })).toEqual(['n'])
    }
    expect(shapes.pathOf({})).toEqual([])
  })
})

describe.each(COMPILED_MODES)('%s', (mode) => {
  test("a wrapper in a sloppy script passes on a call's own this", () => {
    const { self } = run(
      `var { fnTyper } = require('tersetype')
      exports.self = fnTyper('->', function () { 'use strict'; return this })`,
      mode,
      { fileName: 'input.cjs', compilerOptions: { alwaysStrict: false } },
    )
    expect([self(), self.call(1)]).toEqual([undefined, 1])
  })

  // A later tool may rewrite a literal for an older engine, or refuse it.
  test.each([
    ['/a+b/i', true],
    ['/(?:a)(?=b)/', true],
    ['/(?<name>a)/', false],
    ['/a.b/s', false],
    ['/a.b/iu', false],
    ['/aéb/', false],
    ['/a[</]b/', false],
  ])('the pattern %s is written as a literal: %s', (pattern, isLiteral) => {
    const code = compile(`import { is } from 'tersetype'; is(x, '${pattern}')`, mode)
    expect(code.includes('new RegExp(')).toBe(!isLiteral)
  })

  test('an ES module that also uses require gets an import', () => {
    const source = `import { t } from 'tersetype'; t(x, 'n'); require('tersetype').t(x, 's')`
    expect(compile(source, mode, { module: 'esm' })).toMatch(/^import .* "tersetype\/internal"/m)
  })
})
