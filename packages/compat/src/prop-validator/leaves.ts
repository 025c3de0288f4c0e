import { custom, type Test } from '../core/check.ts'
import { instance, literal, range, type Constructor } from '../core/tests.ts'
import { badArguments, debugInvalidArguments } from './misuse.ts'
import { boundsOf, formatRange, RANGE_FORMS, type RangeType } from './ranges.ts'
import { MISMATCH, requireable, type Rule } from './rule.ts'
import type { CustomTest, RangeCreator, Requireable } from './types.ts'
import { getObjectType, isFunction, isRegExp, isString } from './values.ts'

export function leaf(labels: string | string[], test: Test, more?: Partial<Rule>): Requireable {
  return requireable({ labels: [labels].flat(), check: custom(test, () => MISMATCH), ...more })
}

export function rangeCreator(name: string, label: string, isNumber: Test): RangeCreator {
  const create =
    (type: RangeType) =>
    (...limits: number[]): Requireable => {
      const test = range(isNumber, boundsOf(limits, type, name))
      return leaf(`${label}: ${formatRange(limits, type)}`, test)
    }
  const inclusive = create('inclusive')
  for (const type of Object.keys(RANGE_FORMS) as RangeType[]) {
    Object.defineProperty(inclusive, type, {
      value: type === 'inclusive' ? inclusive : create(type),
    })
  }
  return inclusive as unknown as RangeCreator
}

export function stringMatching(pattern: RegExp): Requireable {
  if (!isRegExp(pattern)) {
    throw badArguments(
      'PropTypes.stringMatching() only takes a single regular expression argument, ' +
        'e.g. PropTypes.stringMatching(/a|b/)',
      pattern,
    )
  }
  // Unlike `test`, `search` neither reads nor moves the pattern's lastIndex.
  return leaf(`string: ${pattern}`, (value) => isString(value) && value.search(pattern) >= 0)
}

export function oneOf(values: readonly unknown[]): Requireable
export function oneOf(...args: unknown[]): Requireable {
  const [values] = args
  if (args.length > 1 || !Array.isArray(values)) {
    throw badArguments(
      'PropTypes.oneOf() only takes a single array of literals that can be checked with Object.is()',
      args,
    )
  }
  const labels = values.map((value) => `${getObjectType(value)}: ${debugInvalidArguments(value)}`)
  return leaf(labels, literal(values, Object.is))
}

export function instanceOf(type: Constructor): Requireable {
  if (typeof type !== 'function' || !type.prototype) {
    throw badArguments('PropTypes.instanceOf() takes a class object as argument', type)
  }
  return leaf(type.name, instance(type))
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the test is given any value at all
export function customProp(test: CustomTest<any>, type: string): Requireable
export function customProp(...args: unknown[]): Requireable {
  const [test, type] = args
  if (!isFunction(test) || !isString(type) || type.length === 0) {
    throw badArguments(
      'PropTypes.customProp() must be used with a function as first argument, ' +
        'and a string as second argument',
      ...args,
    )
  }
  return requireable({
    labels: [type],
    check: (value, { key, holder, state }) =>
      test(value, key, holder, state, {}) ? undefined : MISMATCH,
  })
}
