import { expect, test } from 'vitest'
import { parser, validate } from '../src/index.ts'

const messagesOf = (value, text) => validate(value, text).issues.map(({ message }) => message)

test('a place that has failed before is worded for what it holds and expects now', () => {
  expect(messagesOf({ a: [1] }, '{a: s[]}')).toEqual([
    'Expected string for "value.a[0]", got number',
  ])
  expect(messagesOf({ a: [null] }, '{a: s[]}')).toEqual([
    'Expected string for "value.a[0]", got null',
  ])
  expect(messagesOf({ a: [null] }, '{a: b[]}')).toEqual([
    'Expected boolean for "value.a[0]", got null',
  ])
  expect(messagesOf({ a: { 0: null } }, '{a: o<b>}')).toEqual([
    'Expected boolean for "value.a["0"]", got null',
  ])
  expect(() => parser('{a: b[]}').parse({ a: [null] }, 'form')).toThrow('"form.a[0]", got null')
})

test('keys and indexes of any number and length get their own messages', () => {
  for (let i = 0; i < 3000; i++) {
    expect(messagesOf({ [`k${i}`]: 1 }, 'o<s>')).toEqual([
      `Expected string for "value.k${i}", got number`,
    ])
  }
  const list = [...Array(500).fill(''), 1]
  expect(messagesOf(list, 's[]')).toEqual(['Expected string for "value[500]", got number'])
})
