import Ajv from 'ajv'
import { order } from '../json-schema/five.js'
import * as schemas from '../json-schema/more.js'
import { fail, options } from './five.js'

const ajv = new Ajv({ ...options, discriminator: true })

function asserting(schema) {
  const check = ajv.compile(schema)
  return (v) => (check(v) ? v : fail(check))
}

export const tagged = asserting(schemas.discriminated)
export const literals = asserting(schemas.literals)
export const exact = asserting(schemas.exact)
export const wideExact = asserting(schemas.wideExact)
export const strings = asserting(schemas.strings)
export const tuple = asserting(schemas.tuple)
export const pairs = asserting(schemas.pairs)
export const points = asserting(schemas.points)
export const lengths = asserting(schemas.lengths)
export const nested = asserting(schemas.nested)
export const polymorphic = asserting(schemas.polymorphic)
export const isFailing = new Ajv({ ...options, messages: false }).compile(order)

const checkAll = new Ajv({ ...options, allErrors: true }).compile(order)

export const validate = (v) => checkAll(v) || checkAll.errors.map((error) => error.message)
