import { expect, test } from 'vitest'
import { thrownBy } from '../../../fixtures/outcome.ts'
import { CheckError, configure, ExpressionError, fnTyper, is, t } from '../src/index.ts'

test.each([
  [CheckError, ExpressionError],
  [ExpressionError, CheckError],
])('instanceof tells a %o from everything else', (Ours, Other) => {
  class Special extends Ours {}
  const values = [new Ours(), new Special(), new Other(), new Error(), null, undefined, Ours.name]
  expect(values.filter((value) => value instanceof Ours)).toEqual(values.slice(0, 2))
  expect(values.filter((value) => value instanceof Special)).toEqual([values[1]])
})

test('a check throws its own error on an engine with no captureStackTrace', () => {
  const { captureStackTrace } = Error
  Error.captureStackTrace = undefined
  const error = thrownBy(() => t(1, 's'))
  Error.captureStackTrace = captureStackTrace
  expect(error).toBeInstanceOf(CheckError)
})

test('too few arguments give an error with every field', () => {
  expect(thrownBy(fnTyper('n, n ->', is))).toMatchObject({
    path: [],
    expected: '2 arguments',
    actual: 'undefined',
  })
})

test.each([
  [() => configure(null), 'invalid-option', 'Invalid options: expected an object, got null.'],
  [() => configure({ preview: false }), 'invalid-option', '"preview". Did you mean "previews"?'],
  [() => configure({ previews: 0 }), 'invalid-option', 'expected a boolean, got number.'],
  [() => fnTyper('->', 1), 'invalid-function', 'Invalid function for fnTyper, got number.'],
  [() => fnTyper(is, is), 'invalid-assertion', 'a signature is a string, got function.'],
  [() => is(1, 'instanceof $', 1), 'invalid-class', 'for "instanceof $", got number.'],
  [() => is(1, async () => true), 'async-predicate', 'a promise would always pass.'],
  [() => t(1, 'n', 1), 'invalid-name', 'expected a non-empty string.'],
])('%s is a mistake', (use, code, words) => {
  expect(thrownBy(use)).toMatchObject({ code, offset: 0, message: expect.stringContaining(words) })
})

test('configure leaves alone what it is not given', () => {
  configure({ previews: false })
  configure({})
  const { message } = thrownBy(() => t(1, 's'))
  configure({ previews: true })
  expect(message).toBe('Expected string for "value", got number')
})
