import { Unreadable } from './unreadable.ts'

/** The sign, the digits before and after the point, and the exponent. */
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d\d*))?$/i
/** As in `1,000`, `1,5`, `1 000` and `1.000.000`. */
const SEPARATED = /^[+-]?(?=\D*\d)[\d.,_'’\s]*$/
/** From the first digit that is not zero to the last. */
const SIGNIFICANT = /[1-9](?:\d*[1-9])?/
/** To make a bigint takes more than linear time in its digits. */
const MAX_DIGITS = 5000

function refusal(text: string): Unreadable | undefined {
  return text ? new Unreadable(SEPARATED.test(text) ? 'separator' : 'not-decimal') : undefined
}

export function readNumber(value: unknown): unknown {
  if (typeof value !== 'string') return value
  const number = +value
  const isFinite = Number.isFinite(number)
  // All else that `+` takes is blank, or starts with a space or a zero, as `0x10` does.
  const first = value.charCodeAt(0)
  if (isFinite && first > 0x30 && first <= 0x39) return number
  const text = value.trim()
  if (!DECIMAL.test(text)) return refusal(text)
  return isFinite ? number : new Unreadable('too-large')
}

function significantDigits(text: string): string | undefined {
  return SIGNIFICANT.exec(text.replace('.', ''))?.[0]
}

/** A fraction is left for the check to refuse, unless rounding would hide it. */
export function readInteger(value: unknown): unknown {
  const number = readNumber(value)
  if (typeof value !== 'string' || typeof number !== 'number') return number
  // A double keeps any 15 digits, unless an exponent takes them out of its reach.
  const isKept = value.length <= 15 && number !== 0 && Number.isSafeInteger(number)
  if (isKept || value === '0' || !Number.isInteger(number)) return number
  const isExact =
    significantDigits(value.split(/e/i)[0]!) === significantDigits(`${BigInt(number)}`)
  return isExact ? number : new Unreadable('too-precise')
}

export function readBigint(value: unknown): unknown {
  if (typeof value !== 'string') return value
  const text = value.trim()
  const parts = DECIMAL.exec(text)
  if (!parts) return refusal(text)
  const [, sign, whole = '', fraction = '', exponent = 0] = parts
  const digits = SIGNIFICANT.exec(whole + fraction)
  if (!digits) return BigInt(0)
  const length = whole.length - digits.index + +exponent
  if (length < digits[0].length) return new Unreadable('fraction')
  if (length > MAX_DIGITS) return new Unreadable('too-large')
  return BigInt(sign + digits[0].padEnd(length, '0'))
}
