import { Compile } from 'typebox/schema'
import { order } from '../json-schema/five.js'
import * as schemas from '../json-schema/more.js'

function asserting(schema) {
  const compiled = Compile(schema)
  return (v) => compiled.Parse(v)
}

export const tagged = asserting({ anyOf: schemas.events })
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

const Order = Compile(order)

export const isFailing = (v) => Order.Check(v)
export const validate = (v) => Order.Check(v) || Order.Errors(v)[1].map((error) => error.message)
