// The compiler moves and drops code only where nobody can tell.
import { isProxy } from 'node:util/types'
import { describe, expect, test } from 'vitest'
import { compile, COMPILED_MODES, MODES, run } from '../../../fixtures/modes.ts'
import { failure } from '../../../fixtures/outcome.ts'

const HEAD = `import { fnTyper, is, params, t, type } from 'tersetype'
  export const log = []
  const note = (word) => (log.push(word), word)
  const initialised = (_, context) => context.addInitializer(() => note('initialiser'))
  const factory = () => initialised\n`

describe.each(MODES)('%s', (mode) => {
  test.each([
    'a = 1; b = note("field"); constructor(n) {}',
    'a = [1, note("item")]; constructor(n) {}',
    'a = { b: 1, c: note("property") }; constructor(n) {}',
    'a = new Set([note("member")]); constructor(n) {}',
    'a = new Noisy(); constructor(n) {}',
    'a = new NoisyMap(); constructor(n) {}',
    'constructor(n, a = 1, b = note("default")) {}',
    '@initialised m() {} @params() other() {} constructor(n) {}',
    '@factory() m() {} constructor(n) {}',
  ])('a bad argument is refused before anything of { %s } runs', (members) => {
    const { A, log } = run(
      `${HEAD}class Noisy { constructor() { note('new') } }
      const NoisyMap = Noisy
      @params('n') export class A { ${members} }`,
      mode,
    )
    expect(failure(() => new A('a'))).toContain('Expected number')
    expect(log).toEqual([])
    new A(1)
    expect(log).toHaveLength(1)
  })

  test('a field that would throw does not come before the check', () => {
    const { A } = run(
      `${HEAD}@params('n') export class A { a = new Proxy(); constructor(n) {} }`,
      mode,
    )
    expect(failure(() => new A('a'))).toContain('Expected number')
  })

  test("a class's assertions are evaluated once, and see what the decorator sees", () => {
    const { A, B, log } = run(
      `${HEAD}const limit = 5
      @params(() => true, note('once') === 'once') export class A { constructor(a, b) {} }
      @params((n) => n < limit, () => true) export class B { constructor(n, limit) {} }`,
      mode,
    )
    expect([new A(), new A(), new B(1, 0)]).toHaveLength(3)
    expect(log).toEqual(['once'])
  })

  test('a placeholder that no expression takes is still evaluated', () => {
    const { log } = run(`${HEAD}is(1, 'n', note('a'), [note('b')], { c: note('c') })`, mode)
    expect(log).toEqual(['a', 'b', 'c'])
    expect(() => run(`${HEAD}is(1, 'n', missing)`, mode)).toThrow('missing is not defined')
  })
})

describe.each(COMPILED_MODES)('%s', (mode) => {
  // Constructing through a proxy is many times slower.
  test.each([
    'constructor(n) {}',
    'a = [1, /a/, () => {}]; b = { c: note, d: undefined }; e = new Map(); constructor(n, f = 1) {}',
    '@params() m() {} constructor(n) {}',
  ])('the class { %s } is not replaced', (members) => {
    const { A } = run(`${HEAD}@params(['n', (n) => n > 0]) export class A { ${members} }`, mode)
    expect(isProxy(A)).toBe(false)
    expect(failure(() => new A(0))).toContain('Invalid value for "n"')
  })

  test('a function whose own body fails a check runs once under warn', () => {
    const source = `${HEAD}export const f = fnTyper('->', () => type('n').assert(note('run')))`
    const { f, log } = run(source, mode, { options: { checks: 'warn' } })
    expect(failure(f)).toContain('Expected number')
    expect(log).toEqual(['run'])
  })

  test('a class only warns under warn', () => {
    const source = `${HEAD}@params('n') class A { constructor(n) {} }`
    expect(compile(source, mode, { options: { checks: 'warn' } })).toContain('warnParams')
  })

  test.each([
    [`fnTyper(...['->'], () => 'a')()`, 'a'],
    [`fnTyper('->', ...[() => 'a'])()`, 'a'],
    [`t('a', ...['n'])`, 'a'],
    [`t('a', 'n', 'x', { b: note('b') }) + log`, 'ab'],
  ])('strip keeps the value of %s', (expression, expected) => {
    const options = { checks: 'strip' } as const
    expect(run(`${HEAD}export const a = ${expression}`, mode, { options }).a).toBe(expected)
  })
})
