// The four entry points whose calls the plugins compile, under every way to load them.
import { describe, expect, test } from 'vitest'
import { compile, COMPILED_MODES, evaluate, run } from '../../../fixtures/modes.ts'
import { outcome } from './aproba/cases.js'

/** Each body defines `check(value)` with the module's function, `it`, and the given expression. */
const LIBRARIES = [
  {
    name: 'aproba',
    literal: "'S|N'",
    body: (text) => `function check() { it(${text}, arguments) }`,
    message: 'Argument #1: Expected string or number but got array',
  },
  {
    name: 'mini-type-assert',
    literal: "'s|a<n>'",
    body: (text) => `const check = (value) => it(value, ${text}, 'x')`,
    message: 'Expected number for "x[0]", got null (null)',
  },
  {
    name: 'mini-type-decorator',
    literal: "'s|a<n>'",
    body: (text) => `class Box { @(it(${text})) static of(argument0) { return argument0 } }
      const check = Box.of`,
    message: 'Expected number for "argument0[0]", got null (null)',
  },
  {
    name: 'fn-typer',
    original: '@sa0001/fn-typer',
    literal: "'s/n -> s'",
    body: (text) => `const check = it(${text}, function echo(value) { return value })`,
    message: expect.stringMatching(/^fnTyper\(echo\): argument 1 requires .* type 'array'$/),
  },
]

const LOADS = [
  ['import it from "%"', 'it'],
  ['import { default as it } from "%"', 'it'],
  ['import * as all from "%"', 'all.default'],
  ['import it = require("%")', 'it'],
  ['const it = require("%")', 'it'],
  ['var it = require("%")', 'it'],
  ['const it = require("%").default', 'it'],
]

const VALUES = [[null], 'a', 1, [1], undefined, {}, new Error('a')]

function resultsOf({ check }) {
  return VALUES.map((value) => outcome(() => check(value)) ?? { returned: check(value) })
}

describe.each(LIBRARIES)('$name', ({ name, original = name, literal, body, message }) => {
  const ours = `tersetype/compat/${name}`
  const program = (specifier, [load, callee] = LOADS[0], text = literal) =>
    `${load.replace('%', specifier)}
    ${body(text).replace('it(', `${callee}(`)}
    export { check }`
  const expected = resultsOf(run(program(ours), 'runtime'))

  test('the uncompiled results, which the others must equal, hold both verdicts', () => {
    expect(expected[0].message).toEqual(message)
    expect(expected[1]).toHaveProperty('returned')
  })

  describe.each(COMPILED_MODES)('through %s', (mode) => {
    test.each(LOADS)('%s is compiled away, also as an alias', (...load) => {
      for (const [specifier, aliases] of [
        [ours, false],
        [original, true],
      ]) {
        const options = { aliases, dynamic: 'error' }
        const code = compile(program(specifier, load), mode, { options })
        expect(code).not.toContain(name)
        expect(resultsOf(evaluate(code))).toEqual(expected)
      }
    })

    test('with aliases, a call that cannot be compiled runs our replacement', () => {
      const source = program(original, LOADS[0], `String(${literal})`)
      const code = compile(source, mode, { options: { aliases: true } })
      expect(code).toContain(ours)
      expect(resultsOf(evaluate(code))).toEqual(expected)
    })

    test('without aliases, the original is left alone', () => {
      const code = compile(program(original), mode)
      expect(code).toContain(`require("${original}")`)
      expect(code).not.toContain('tersetype')
    })
  })
})

test.each(COMPILED_MODES)('t.parse survives beside a compiled call through %s', (mode) => {
  const source = `import t from 'mini-type-assert'
    export const tree = t(t.parse('!n'), 'a<o>', 'tree')`
  const { tree } = run(source, mode, { options: { aliases: true, dynamic: 'error' } })
  expect(tree).toEqual([{ type: 'number', negate: true }])
})
