import original from 'mini-type-assert'
import { expect, test } from 'vitest'
import t, { parse } from '../../src/mini-type-assert/index.ts'

test.each([
  ['string'],
  ['!function|number'],
  ['!!null'],
  ['/^a\\/$/i|array<array<number|!null>>'],
  ['map<!string:number|object<date>>'],
  ['map < /^a/ : /b$/ >'],
  ['$<$|$>', 'array', 'string', /a/],
])('%s gives the tree that the original gives', (expression, ...placeholders) => {
  const theirs = JSON.stringify(original.parse(expression, [...placeholders]), (_, value) =>
    value === false ? undefined : value,
  )
  expect(t.parse(expression, placeholders)).toStrictEqual(JSON.parse(theirs))
})

test('aliases become full names, and a key that is never checked is left out', () => {
  expect(parse('o<s:n>')).toEqual([{ type: 'object', members: [{ type: 'number' }] }])
})

test('a form that the original lacks is given as text', () => {
  expect(parse('{a: s}|a<n>(1..)|map<s|n:b>')).toEqual([
    { type: '{a: string}' },
    { type: 'array<number>(1..)' },
    { type: 'map', members: [{ type: 'boolean', key: 'string|number' }] },
  ])
})

test('a mistake is thrown', () => {
  expect(() => parse('a<nmber>')).toThrow(expect.objectContaining({ code: 'unknown-type' }))
})
