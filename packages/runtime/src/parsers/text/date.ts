// `new Date(text)` would guess: it takes local time, American order and the 30th of February.
import { Unreadable } from './unreadable.ts'

const ISO =
  /^(\d{4})-(\d\d)-(\d\d)(?:[t ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d\d*))?)?(?: ?(z|([+-])(\d\d)(?::?(\d\d))?)| \d\d:?\d\d)?)?$/i
/** Two numbers that could each be a month, and then a year. */
const YEAR_LAST = /^(?:(?:0?[1-9]|1[0-2])[/.-] ?){2}\d\d/
const MINUTE = 60_000
/** The calendar repeats after these 400 years. */
const CYCLE = 12_622_780_800_000

function daysIn(year: number, month: number): number {
  if (month === 2) return year % (year % 100 ? 4 : 400) ? 28 : 29
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31
}

export function readDate(value: unknown): unknown {
  if (typeof value !== 'string') return value
  const text = value.trim()
  if (!text) return undefined
  const parts = ISO.exec(text)
  if (!parts) return new Unreadable(YEAR_LAST.test(text) ? 'day-order' : 'not-iso')

  const year = +parts[1]!
  const month = +parts[2]!
  const day = +parts[3]!
  if (month < 1 || month > 12 || day < 1 || day > daysIn(year, month)) {
    return new Unreadable('no-such-day')
  }
  // Date.UTC takes the years below 100 for those from 1900 on.
  const midnight = Date.UTC(year + 400, month - 1, day) - CYCLE
  if (!parts[4]) return new Date(midnight)

  const [hour, minute = 0, second = 0, fraction = '', offset, sign, hours = 0, minutes = 0] =
    parts.slice(4)
  if (+hour! > 23 || +minute > 59 || +second > 59 || +hours > 23 || +minutes > 59) {
    return new Unreadable('no-such-time')
  }
  // This is also where an offset ends up whose `+` a query string has turned into a space.
  if (!offset) return new Unreadable('no-offset')
  const ahead = (+hours * 60 + +minutes) * (sign === '-' ? -1 : 1)
  const milliseconds = +second * 1000 + +fraction.slice(0, 3).padEnd(3, '0')
  return new Date(midnight + (+hour! * 60 + +minute - ahead) * MINUTE + milliseconds)
}
