// RFC 3339: section 5.6, and appendix A for durations.

/** Every day of a leap year. */
const DATE = /^\d{4}-(?!(?:0[2469]|11)-31|02-30)(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])/
const TIME =
  /(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d\d*)?(?:z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/iy
/** Weeks stand alone. Neither the date nor the time is empty, or skips its middle unit. */
const DURATION =
  /^P(?:\d\d*W|(?!$|\d\d*Y\d\d*D)(?:\d\d*Y)?(?:\d\d*M)?(?:\d\d*D)?(?:T(?!$|\d\d*H\d\d*S)(?:\d\d*H)?(?:\d\d*M)?(?:\d\d*S)?)?)$/
/** Most timestamps, in one pass: all but those on the 29th of February or in a leap second. */
const USUAL =
  /^\d\d\d\d-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d\d*)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/

function startsWithDate(text: string): boolean {
  if (!DATE.test(text)) return false
  if (!text.startsWith('02-29', 5)) return true
  const year = +text.slice(0, 4)
  return year % (year % 100 ? 4 : 400) === 0
}

function minutesOf(clock: string): number {
  return +clock.slice(0, 2) * 60 + +clock.slice(3, 5)
}

function endsWithTime(text: string, start: number): boolean {
  TIME.lastIndex = start
  if (!TIME.test(text)) return false
  if (text[start + 6] !== '6') return true
  // A leap second comes only in the last minute of a day in UTC.
  const offset = /z/i.test(text) ? 0 : minutesOf(text.slice(-5))
  return (minutesOf(text.slice(start)) + (text.includes('+') ? -offset : offset) + 1) % 1440 === 0
}

export function isIsodate(text: string): boolean {
  return text.length === 10 && startsWithDate(text)
}

export function isIsotime(text: string): boolean {
  return endsWithTime(text, 0)
}

export function isDatetime(text: string): boolean {
  if (USUAL.test(text)) return true
  return (text[10] === 'T' || text[10] === 't') && startsWithDate(text) && endsWithTime(text, 11)
}

export function isDuration(text: string): boolean {
  return DURATION.test(text)
}
