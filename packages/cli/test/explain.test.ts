import { describe, expect, test } from 'vitest'
import { evaluate } from '../../../fixtures/modes.ts'
import { explain } from '../../compiler/src/explain.ts'
import { caretUnder } from '../src/caret.ts'
import * as internal from '../../runtime/src/internal.ts'

/** The first function of a guard's text, with the helpers that it names. */
function load({ guard }) {
  const name = /^function (\w+)/m.exec(guard)[1]
  const helpers = `const { ${Object.keys(internal)} } = require('tersetype/internal')`
  return evaluate(`${helpers}\n${guard}\nmodule.exports = ${name}`)
}

test.each([
  ['a<s|n>', 'array of (string or number)'],
  ['a<s>|n', '(array of string) or number'],
  ['!n|s', '(anything other than number) or string'],
  ['!(n|s)', 'anything other than (number or string)'],
  ['map<s:i(1..)>(..3)', 'map of size <= 3 holding string to integer >= 1'],
  [
    '{a: s, b?: n, "c-d": b, e: *}',
    'object with {\n  a: string,\n  b (optional): number,\n  "c-d": boolean,\n  e: any non-null value\n}',
  ],
  ['exact {a: s}', 'object with only {a: string}'],
  ['[n, u, s...]', 'array of the form [number, optionally undefined, any number of string]'],
  ['[$, instanceof $]', 'array of the form [value that passes $1, instance of $2]'],
  [`"${'x'.repeat(50)}\x1b"`, `"${'x'.repeat(50)}\\u001b"`],
  ['"->"', '"->"'],
  ['n, s -> p<b>', 'function that takes (number, string) and returns promise of boolean'],
  ['{next?: this, at: Address[]}', 'object with {next (optional): this, at: array of Address}'],
  ['s(1..MAX) & email @ "No"', '(string in the range >= 1 and <= MAX and email) (else "No")'],
  ['Partial<{a: 1n; [k: string]: b}>', 'object with {a (optional): 1n, any other key: boolean}'],
  [
    '~{a: i = 1, b: s |> trim catch ""}',
    'object with {\n  a: integer from text, by default 1,\n  b: string, then trim, or else ""\n} from text',
  ],
  ['instanceof Money|never', 'instance of Money'],
  ['->', 'function that takes anything and returns anything'],
])('%j in words', (text, words) => {
  expect(explain(text).words).toBe(words)
})

test('a guard runs, with a parameter for each placeholder', () => {
  const check = load(explain('{tag: /^a$/, size: $, at: instanceof $}'))
  const attempt = (size, at) => check({ tag: 'a', size, at }, 'v', (n) => n > 0, Date)
  expect(attempt(1, new Date()).size).toBe(1)
  expect(() => attempt(0, new Date())).toThrow('Invalid value for "v.size", got 0')
  expect(() => attempt(1, 1)).toThrow('Expected instance of Date for "v.at", got 1')
})

test('a name is a definition, or else a parameter of the guard', () => {
  const result = explain('Partial<Tree> & {by: User}', {
    Tree: '{size: i(..MAX), kids: Tree[]}',
    MAX: '9',
  })
  expect(result.type).toBe(
    '{ size?: number | undefined; kids?: Tree[] | undefined } & { by: User }',
  )
  const check = (value) => load(result)(value, 'v', ['ann'])
  expect(check({ by: 'ann' })).toEqual({ by: 'ann' })
  expect(() => check({ by: 'bob' })).toThrow('Expected "ann" for "v.by"')
  expect(() => check({ kids: [{ size: 10 }] })).toThrow('integer <= 9 for "v.kids[0].size"')
  expect(explain('A', { A: 'a<x>' }).mistakes).toMatchObject([{ text: 'a<x>', offset: 2 }])
})

test('a text that converts has the type of its output, and a parser that runs', () => {
  const result = explain('~{page: i = 1, q?: s |> trim}')
  expect(result.type).toBe('{ page: number; q?: string | undefined }')
  expect(load(result)({ q: ' a ' })).toEqual({ page: 1, q: 'a' })
})

test('a signature has the type of a function, and a wrapper that runs', () => {
  const result = explain('n, n... -> n')
  expect(result.type).toBe('(...args: [number, ...number[]]) => number')
  const max = load(result)(Math.max, 'max')
  expect(max(1, 2)).toBe(2)
  expect(() => max(1, 'a')).toThrow("fnTyper(max): argument 2 requires type 'number'")
})

test.each([
  ['{a: strng, b: n(5..1)', ['unknown-type 4', 'empty-range 15', 'unexpected-end 21']],
  ['n, strng -> p<nmber>', ['unknown-type 3', 'unknown-type 14']],
  ['Partial<User>|String', ['invalid-derivation 0', 'unknown-type 14']],
  ['n, s', ['missing-arrow 4']],
  ['n s', ['unexpected-character 2']],
  ['', ['unexpected-end 0']],
  ['n|'.repeat(40_000), ['length-limit 65536']],
])('every mistake is told (%#)', (text, places) => {
  expect(explain(text).mistakes.map(({ code, offset }) => `${code} ${offset}`)).toEqual(places)
})

describe('a caret', () => {
  test.each([
    ['{\r\n\ta: X,\n}', ' a: X,', 4],
    ['{名前: X}', '{名前: X}', 7],
    ['"e\u0301😀"|X', '"e\u0301😀"|X', 6],
    ['"\x1b"|X', '"\\u001b"|X', 9],
    [`${'n|'.repeat(99)}X${'|n'.repeat(99)}`, `...${'n|'.repeat(25)}X${'|n'.repeat(24)}|...`, 53],
  ])('stands under its place (%#)', (text, line, column) => {
    expect(caretUnder(text, text.indexOf('X'))).toEqual([line, `${' '.repeat(column)}^`])
  })
})
