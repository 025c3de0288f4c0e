import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compile, COMPILED_MODES, evaluate, MODES, run } from '../../../../fixtures/modes.ts'
import * as internal from '../../../runtime/src/internal.ts'
import validate from '../../src/aproba/index.ts'
import { argumentsFor, argumentsOf, outcome, signatures } from './cases.js'

const IMPORT = "import validate from 'tersetype/compat/aproba'\n"
const STRICT = { options: { dynamic: 'error' } }

describe.each(COMPILED_MODES)('through %s', (mode) => {
  test('60 generated signatures act as uncompiled on 50 lists of arguments each', () => {
    const valid = signatures.filter((signature) => signature && !/E[^|]*E/.test(signature))
    const sample = fc.sample(valid, 60)
    const sites = sample.map(
      (text) =>
        `[(args) => validate('${text}', args), function () { validate('${text}', arguments) }]`,
    )
    const code = compile(`${IMPORT}export const sites = [${sites}]`, mode, STRICT)
    expect(code).not.toContain('compat/aproba')

    let fallbacks = 0
    const checkAproba = (...call) => (fallbacks++, internal.checkAproba(...call))
    const spied = { __esModule: true, ...internal, checkAproba }
    const built = evaluate(code, () => spied)
    sample.forEach((signature, i) => {
      const [withList, withArguments] = built.sites[i]
      const agrees = fc.property(argumentsFor(signature), (args) => {
        const expected = outcome(() => validate(signature, args))
        expect(outcome(() => withList(args))).toEqual(expected)
        if (!Array.isArray(args)) return
        fallbacks = 0
        expect(outcome(() => withArguments(...args))).toEqual(expected)
        // Whatever passes must do so in the guard itself.
        expect(fallbacks).toBe(expected ? 1 : 0)
      })
      fc.assert(agrees, { numRuns: 50 })
    })
  })

  test.each([
    ["validate('SN|Sx', [])", /2\D+15\b.*Unknown type x in argument #2.*invalid-signature/s],
    ["validate('ESE', [])", /2\D+13\b.*Only one error type.*invalid-signature/s],
    ["validate('S\\x1b', [])", /Unknown type \\u001b in/],
  ])('%s is a build error at the letter', (call, message) => {
    expect(() => compile(IMPORT + call, mode)).toThrow(message)
  })

  test.each([
    ['validate(signature, [1])', 'not a literal signature', 'EINVALIDTYPE'],
    ["validate('', [1])", 'not a literal signature', 'EMISSINGARG'],
    ["validate('S', ...[[1]])", 'its arguments are spread', 'EINVALIDTYPE'],
    ["validate('S')", 'does not have two arguments', 'EWRONGARGCOUNT'],
    ["validate('S', ['a'], 1)", 'does not have two arguments', 'EWRONGARGCOUNT'],
  ])('%s is left to the runtime, with a reason', (call, reason, code) => {
    const source = `${IMPORT}export const check = (signature) => ${call}`
    expect(outcome(() => run(source, mode).check('S')).code).toBe(code)
    expect(() => compile(source, mode, STRICT)).toThrow(reason)
  })

  test.each(['warn', 'strip'])('checks: %s leaves it throwing', (checks) => {
    const start = () => run(`${IMPORT}validate('S', [1])`, mode, { options: { checks } })
    expect(outcome(start).code).toBe('EINVALIDTYPE')
  })
})

describe.each(MODES)('in the mode %s', (mode) => {
  test('the top stack frame is the caller', () => {
    const { caller } = run(`${IMPORT}export function caller() { validate('S', arguments) }`, mode)
    expect(caller).toThrow(
      expect.objectContaining({ stack: expect.stringMatching(/^.*\n\s+at caller /) }),
    )
  })

  test('the list is evaluated once, and the result is undefined', () => {
    const source = `${IMPORT}const BOTH = 'N' + 'N'
      export let count = 0
      export const result = validate(BOTH, [++count, ++count])`
    expect({ ...run(source, mode, STRICT) }).toEqual({ count: 2, result: undefined })
  })

  test("a file's own Error, Array, Symbol and undefined do not count", () => {
    const source = `${IMPORT}class Error {}
      const Array = 1, Symbol = 2, undefined = 3
      export const own = new Error()
      export const check = (...args) => validate('OAZ|E', args)`
    const { own, check } = run(source, mode)
    expect(outcome(() => check(own, argumentsOf(), undefined))).toBeUndefined()
    expect(outcome(() => check(own, [], 3)).message).toMatch('#3: Expected null')
    expect(outcome(() => check(own)).message).toMatch('but got object')
  })
})

// TypeScript makes every file strict, and so cannot have one.
test('a parameter named arguments is not taken for a list', () => {
  const source = `const validate = require('tersetype/compat/aproba')
      exports.check = (arguments) => validate('S', arguments)`
  const { check } = run(source, 'babel', { fileName: 'input.cjs' })
  expect(outcome(() => check('a')).message).toBe('Argument #2: Expected array but got string')
})
