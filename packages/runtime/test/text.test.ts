// The readers alone. fixtures/parsers tries them through `~`, in every mode.
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readBigint, readDate, readEntries, readInteger } from '../src/parsers/text/index.ts'
import { readList, readNumber } from '../src/parsers/text/index.ts'
import { explained, Unreadable } from '../src/parsers/text/unreadable.ts'

test('every number, bigint and date is read back from its own text', () => {
  const max = new Date('9999-12-31T00:00Z')
  const dates = fc.date({ min: new Date('0000-01-01T00:00Z'), max, noInvalidDate: true })
  fc.assert(
    fc.property(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.bigInt(),
      dates,
      (n, big, date) => {
        expect(readNumber(`${n}`) === n).toBe(true)
        expect(readBigint(`${big}`)).toBe(big)
        expect(readDate(date.toISOString())).toEqual(date)
      },
    ),
  )
})

test('an integer is read exactly when a double holds it', () => {
  fc.assert(
    fc.property(fc.bigInt(-(2n ** 56n), 2n ** 56n), (big) => {
      const isHeld = BigInt(Number(big)) === big
      expect(readInteger(`${big}`)).toEqual(isHeld ? Number(big) : new Unreadable('too-precise'))
    }),
  )
})

test('a megabyte of text that almost fits is refused', () => {
  for (const unit of ['1', '0', '10', '1.', '1 ', ',', '1e']) {
    const text = `${unit.repeat(1e6 / unit.length)}x`
    for (const read of [readNumber, readInteger, readBigint, readDate]) {
      expect(read(text)).toBeInstanceOf(Unreadable)
    }
  }
  expect(readInteger(`1.${'0'.repeat(1e6)}1`).reason).toBe('too-precise')
  expect(readInteger(`1.${'0'.repeat(1e6)}`)).toBe(1)
  expect(readBigint('1'.repeat(1e6)).reason).toBe('too-large')
})

test('entries come from a polyfill of another realm', () => {
  const params = runInNewContext(`({
    *[Symbol.iterator]() {}, getAll() {}, append() {},
    forEach(visit) { visit('1', 'a'); visit('2', 'a'); visit('3', 'a') },
  })`)
  expect(readEntries(params)).toStrictEqual({ a: ['1', '2', '3'] })
})

test('the keys that every object inherits are ordinary keys', () => {
  const fields = readEntries(new URLSearchParams('__proto__=a&__proto__=b&constructor=c'))
  expect(Object.getPrototypeOf(fields)).toBe(Object.prototype)
  expect(Object.entries(fields)).toEqual([
    ['__proto__', ['a', 'b']],
    ['constructor', 'c'],
  ])
})

test('no property is read of what has no entries', () => {
  for (const target of [{}, [], new Map(), new Headers()]) {
    const value = new Proxy(target, { get: (_, key) => expect.unreachable(String(key)) })
    expect(readEntries(value) === value).toBe(true)
  }
})

test('a fault is explained once', () => {
  const { a } = readEntries(new URLSearchParams('a=1&a=2'))
  for (const [value, code] of [
    [a, 'repeated-key'],
    [readNumber('1,5'), 'unreadable'],
  ]) {
    const fault = explained([value, 'number', 'a'])
    expect(fault[1].code).toBe(code)
    expect(explained(fault)).toBe(fault)
  }
  const tooLong = [readList(a), 'array of length <= 1']
  expect(explained(tooLong)).toBe(tooLong)
})
