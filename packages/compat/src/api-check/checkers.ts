import { isRecord } from '../../../runtime/src/values/kind-of.ts'
import { custom, type Test } from '../core/check.ts'
import { instance, kind, literal, range } from '../core/tests.ts'
import { memberCheckers } from './members.ts'
import { definer } from './modifiers.ts'
import { shapeCreator, withProperties } from './shape.ts'
import { mustBe } from './site.ts'
import type { Checker, Checkers, Fields } from './types.ts'
import { stringify } from './wording.ts'

export const ARGUMENTS = 'function arguments'

/** A fresh set of the built-in checkers; disabled ones accept everything. */
export function getCheckers(disabled?: boolean): Checkers {
  const define = definer(disabled)
  const simple = (type: string, test: Test, more?: object): Checker =>
    define(custom(test, mustBe(type)), { type, ...more })
  const isNumber = kind('number')
  const nullOk = simple('Object (null ok)', (value) => value === null || isRecord(value))

  return {
    array: simple('Array', Array.isArray),
    bool: simple('Boolean', kind('boolean')),
    number: simple('Number', isNumber),
    string: simple('String', kind('string')),
    func: Object.assign(simple('Function', kind('function')), {
      withProperties: (properties: Fields) => withProperties(define, properties),
    }),
    object: simple('Object', isRecord, { nullOk }) as Checkers['object'],
    emptyObject: simple('empty object', (value) => isRecord(value) && !Object.keys(value).length),
    args: simple(ARGUMENTS, (value) => isRecord(value) && isNumber(value.length)),
    any: simple('any', () => true),
    null: simple('null', kind('null')),
    instanceOf: (type) => simple(type.name || 'anonymous class', instance(type)),
    range: (min, max) => simple(`Range (${min} - ${max})`, range(isNumber, { min, max })),
    lessThan: (max) => simple(`lessThan[${max}]`, range(isNumber, { max })),
    greaterThan: (min) => simple(`greaterThan[${min}]`, range(isNumber, { min })),
    oneOf(values): Checker {
      const type = { __apiCheckData: { optional: false, type: 'enum' }, enum: values }
      const shortType = `oneOf[${values.map((value) => stringify(value)).join(', ')}]`
      const isListed = literal(values, (a, b) => a === b)
      return define(custom(isListed, mustBe(shortType)), { type, shortType })
    },
    shape: shapeCreator(define),
    ...memberCheckers(define),
  }
}
