import Ajv from 'ajv'
import * as schemas from '../json-schema/five.js'

// These spare ajv work that tersetype does not do: rejecting NaN and counting code points.
export const options = {
  strictNumbers: false,
  unicode: false,
  unicodeRegExp: false,
  allowUnionTypes: true,
  validateSchema: false,
  logger: false,
}

const ajv = new Ajv(options)

export function fail(check) {
  throw new TypeError(ajv.errorsText(check.errors))
}

const isScalar = ajv.compile(schemas.scalar)
const isList = ajv.compile(schemas.list)
const isDict = ajv.compile(schemas.dict)
const isObject = ajv.compile(schemas.object)
const isOrder = ajv.compile(schemas.order)

export const scalar = (v) => (isScalar(v) ? v : fail(isScalar))
export const list = (v) => (isList(v) ? v : fail(isList))
export const dict = (v) => (isDict(v) ? v : fail(isDict))
export const object = (v) => (isObject(v) ? v : fail(isObject))
export const order = (v) => (isOrder(v) ? v : fail(isOrder))
