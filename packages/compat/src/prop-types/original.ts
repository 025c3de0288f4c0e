// All that prop-types 15.8.1 has, and none of our additions.
export { checkPropTypes, resetWarningCache } from './check-prop-types.ts'
export {
  any,
  array,
  arrayOf,
  bigint,
  bool,
  element,
  elementType,
  exact,
  func,
  instanceOf,
  node,
  number,
  object,
  objectOf,
  oneOf,
  oneOfType,
  shape,
  string,
  symbol,
} from './validators.ts'
