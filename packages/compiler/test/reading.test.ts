// What the compiler may assume about the user's code, at the edges where it must not.
import { describe, expect, test } from 'vitest'
import { compile, COMPILED_MODES, MODES, run } from '../../../fixtures/modes.ts'
import { failure } from '../../../fixtures/outcome.ts'

const HEAD = `import { fnTyper, is, params, t, type } from 'tersetype'\n`

describe.each(MODES)('%s', (mode) => {
  const valueOf = (statements, expression, settings?) =>
    run(`${HEAD}${statements}\nexport const result = ${expression}`, mode, settings).result

  test.each([
    ['', `is(3, '' + (1 + 2))`],
    ['', 'is("12", String.raw`/^\\d+$/`) && !is("d", String.raw`/^\\d+$/`)'],
    [`const String = { raw: () => 'n' }`, 'is(1, String.raw`s`)'],
    ['const ONE = 1', `is(12, '' + ONE + 2)`],
    [`const { length } = 'abc'`, `is(3, '' + length)`],
    [`const ARGS = ['s']`, `is(['a'], type('a<$>', ...ARGS))`],
    ['function even(n) { return n % 2 === 0 }', 'is(2, even)'],
    [`function rule() {}; rule = 's'`, `is('a', rule)`],
    ['let made = 0; const S = type("$", (made++, () => true))', 'is(1, S) && made === 1'],
    [`const undefined = 'a'`, `is(void 0, 'u') && !is(undefined, 'u') && is({}, '{a?: n}')`],
    [`const kind = ['a'][0]`, `is([1], '$<$>', kind, 'n')`],
  ])('%s; %s', (statements, expression) => {
    expect(valueOf(statements, expression)).toBe(true)
  })

  test.each([
    [`const load = () => ({ t: () => 'mine' })`, `load('tersetype').t(1, 's')`],
    ['', `((require) => require('tersetype').t(1, 's'))(() => ({ t: () => 'mine' }))`],
    [`Object.assign(is, { t: () => 'mine' })`, `[is.t(1, 's'), delete is.t][0]`],
  ])('%s; %s is not our t', (statements, expression) => {
    expect(valueOf(statements, expression)).toBe('mine')
  })

  test('no global but require loads a module', () => {
    expect(() => valueOf('', `Object('tersetype').t(1, 'n')`)).toThrow('is not a function')
  })

  test('constants that double a text are not unfolded without end', () => {
    const doubled = Array.from({ length: 24 }, (_, i) => `const s${i + 1} = s${i} + s${i}`)
    const check = valueOf(`const s0 = '  '\n${doubled.join('\n')}`, '() => is(1, s24)')
    expect(check).toThrow('Length limit')
  })
})

describe.each(COMPILED_MODES)('%s', (mode) => {
  const build = (body, options) => () => compile(HEAD + body, mode, { options })

  test.each([
    `t(x, [x == 1, x != 2, x === 3, x !== 4, x < 5, x >= 6, 'a' in x, x instanceof Map, !x])`,
    `const N = 3; t(x, 'n(..' + N + ')')`,
    `function even(n) {}; t(x, even)`,
    `t(x, type('$', (n) => n))`,
    `t(x, 'n', undefined)`,
    't(x, String.raw`/\\d/`)',
    `type('a<$>', () => true).is(x)`,
  ])('compiles %s', (body) => {
    expect(build(body, { dynamic: 'error' })()).not.toMatch(/["']tersetype["']/)
  })

  test.each([
    't(x, x << 1)',
    't(x, x >>> 1)',
    'const a = b, b = a; t(x, a)',
    `const a = 'n' + a; t(x, a)`,
    'const S = type(S); t(x, S)',
  ])('leaves %s to the runtime', (body) => {
    expect(build(body, { dynamic: 'error' })).toThrow('[tersetype/dynamic-check]')
  })

  test.each([
    ['t(x)', 'Invalid assertion: the call has none.'],
    [`fnTyper('->')`, 'Invalid function: the call has none.'],
  ])('refuses %s', (body, message) => {
    expect(build(body, {})).toThrow(message)
  })

  test('labels a value by its source', () => {
    const { uses } = run(
      `${HEAD}const owner = { a: 1, check() { t(this.a, 's') }, named() { t(this.a, 's', undefined) } }
      export const uses = [() => owner.check(), () => owner.named()]`,
      mode,
    )
    expect(uses.map(failure)).toEqual(Array(2).fill('Expected string for "this.a", got 1 (number)'))
  })

  test.each([
    [`@params('n', 'n', 's') m(a, ...rest) {}`, 'rest[1]'],
    [`@params('n', 'n', 's') m(a) {}`, 'argument2'],
    [`@params('n', 'n', 's') m(a, b, { c }) {}`, 'argument2'],
    [`@params('n', 'n', 's...') m(...rest) {}`, 'rest[2]'],
    [`@params('n', 'n', 's...') m(a, b, ...rest) {}`, 'rest[0]'],
    [`@params('n', 'n', 's...') m(a, b, c) {}`, 'c'],
    [`@params('n', 'n', 's...') m(a) {}`, 'argument2'],
  ])('labels the third argument of %s', (method, label) => {
    const { A } = run(`${HEAD}export class A { ${method} }`, mode)
    expect(failure(() => new A().m(1, 2, 3))).toBe(`Expected string for "${label}", got 3 (number)`)
  })
})
