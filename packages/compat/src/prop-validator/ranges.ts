import { range, type Bounds } from '../core/tests.ts'
import { debugInvalidArguments, misuse } from './misuse.ts'
import { isNumber } from './values.ts'

interface Form {
  sign: string
  /** What each argument bounds. */
  ends: ('min' | 'max')[]
  open: boolean
}

export const RANGE_FORMS = {
  inclusive: { sign: '≤', ends: ['min', 'max'], open: false },
  exclusive: { sign: '<', ends: ['min', 'max'], open: true },
  greaterThan: { sign: '>', ends: ['min'], open: true },
  greaterThanOrEqual: { sign: '≥', ends: ['min'], open: false },
  lessThan: { sign: '<', ends: ['max'], open: true },
  lessThanOrEqual: { sign: '≤', ends: ['max'], open: false },
} satisfies Record<string, Form>

export type RangeType = keyof typeof RANGE_FORMS

/** Returns true, or throws if `limits` does not suit the type of range. */
export function checkRange(limits: number[], type: RangeType, creator?: string | null): true {
  const method = type === 'inclusive' ? '' : `.${type}`
  const caller = creator ? `PropTypes.${creator}${method}()` : 'checkRange()'
  const wrong = (complaint: string): Error =>
    misuse(`${caller} ${complaint}; received: ${debugInvalidArguments(limits)}`)
  if (!limits.every(isNumber)) throw wrong('arguments must be numbers')
  if (!Object.hasOwn(RANGE_FORMS, type)) {
    throw misuse(`${caller} was called with an invalid range type: ${type}`)
  }
  if (RANGE_FORMS[type].ends.length === 1) {
    if (limits.length !== 1) throw wrong('argument must be a single number')
  } else if (limits.length !== 2 || (limits[0] as number) > (limits[1] as number)) {
    throw wrong('arguments must be (min, max)')
  }
  return true
}

export function boundsOf(limits: number[], type: RangeType, creator?: string | null): Bounds {
  checkRange(limits, type, creator)
  const { ends, open } = RANGE_FORMS[type]
  return { open, ...Object.fromEntries(ends.map((end, index) => [end, limits[index]])) }
}

export function inRange(
  limits: number[],
  type: RangeType,
  creator: string | null,
  value: number,
): boolean {
  return range(isNumber, boundsOf(limits, type, creator))(value)
}

export function formatRange(limits: number[], type: RangeType): string {
  checkRange(limits, type)
  const { sign } = RANGE_FORMS[type]
  const [first, second] = limits
  return limits.length === 1 ? `n ${sign} ${first}` : `${first} ${sign} n ${sign} ${second}`
}
