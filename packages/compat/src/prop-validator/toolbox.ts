import { debugInvalidArguments } from './misuse.ts'
import { joinObjectPath, wrapInArray, wrapProps } from './paths.ts'
import { checkRange, formatRange, inRange } from './ranges.ts'
import * as values from './values.ts'

type Labels = string | string[]

function unpackExpectedTypes(labels?: (Labels | (() => Labels))[] | null): string[] {
  return (labels ?? []).flatMap((label) => (typeof label === 'function' ? label() : label))
}

function walkArray<A, B>(
  test: (item: A, other: B) => unknown,
  items: Iterable<A>,
  other: B,
): boolean {
  return [...items].some((item) => test(item, other))
}

/** The helpers that the original exposes as `util`. */
export const util = {
  ...values,
  isArray: Array.isArray,
  isInteger: Number.isInteger,
  isEqual: Object.is,
  checkRange,
  debugInvalidArguments,
  formatRange,
  inRange,
  joinObjectPath,
  unpackExpectedTypes,
  walkArray,
  wrapInArray,
  wrapProps,
}
