import * as v from 'valibot'
import { fieldsOf } from '../fields.js'
import { schemas } from './five.js'

const { Moltar, Order } = schemas

const count = (...limits) => v.pipe(v.string(), v.toNumber(), v.integer(), ...limits)

const Query = v.object({
  page: v.optional(count(v.minValue(1)), '1'),
  size: v.optional(count(v.minValue(1), v.maxValue(100)), '20'),
  sort: v.optional(v.picklist(['new', 'top', 'old']), 'new'),
  open: v.optional(v.pipe(v.string(), v.parseBoolean()), 'false'),
  tags: v.array(v.string()),
  q: v.optional(v.string(), ''),
})

export const parseObject = (x) => v.parse(Moltar, x)
export const parseOrder = (x) => v.parse(Order, x)
export const parseQuery = (params) => v.parse(Query, fieldsOf(params))
