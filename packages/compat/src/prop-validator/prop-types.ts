import { kind } from '../core/tests.ts'
import { arrayOf, exact, objectOf, oneOfType, shape } from './composites.ts'
import { customProp, instanceOf, leaf, oneOf, rangeCreator, stringMatching } from './leaves.ts'
import type { RangeCreator, Requireable } from './types.ts'
import * as values from './values.ts'

type Plain =
  | 'string'
  | 'number'
  | 'integer'
  | 'boolean'
  | 'bool'
  | 'function'
  | 'func'
  | 'object'
  | 'symbol'
  | 'array'
  | 'regex'
  | 'error'
  | 'any'
  | 'null'
  | 'undefined'

const creators = {
  stringMatching,
  oneOf,
  oneOfType,
  arrayOf,
  objectOf,
  instanceOf,
  customProp,
  shape,
  exact,
}

type Validators = typeof creators &
  Record<Plain, Requireable> &
  Record<'numberRange' | 'integerRange', RangeCreator>

function createValidators(): Validators {
  const boolean = leaf('boolean', values.isBoolean)
  const func = leaf('function', values.isFunction)
  return {
    string: leaf('string', values.isString),
    number: leaf('number', values.isNumber),
    integer: leaf('number: integer', Number.isInteger),
    numberRange: rangeCreator('numberRange', 'number', values.isNumber),
    integerRange: rangeCreator('integerRange', 'number: integer', Number.isInteger),
    boolean,
    bool: boolean,
    function: func,
    func,
    object: leaf('Object<*>', values.isPlainObject),
    symbol: leaf('symbol', values.isSymbol),
    array: leaf('Array<*>', Array.isArray),
    regex: leaf('RegExp', values.isRegExp),
    error: leaf('Error', values.isError),
    any: leaf('*', () => true, { hidesNull: true }),
    null: leaf('null', kind('null'), { hidesNull: true }),
    undefined: leaf('undefined', kind('undefined'), { required: true, takesUndefined: true }),
    ...creators,
  }
}

export const PropTypes: Validators = /* @__PURE__ */ createValidators()
