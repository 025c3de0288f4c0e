import * as v from 'valibot'

const Scalar = v.union([v.string(), v.number()])
const List = v.array(Scalar)
const Dict = v.record(v.string(), v.boolean())

const Moltar = v.object({
  number: v.number(),
  negNumber: v.number(),
  maxNumber: v.number(),
  string: v.string(),
  longString: v.string(),
  boolean: v.boolean(),
  deeplyNested: v.object({ foo: v.string(), num: v.number(), bool: v.boolean() }),
})

const Order = v.object({
  id: v.pipe(v.number(), v.integer(), v.minValue(1)),
  status: v.picklist(['new', 'paid', 'sent']),
  note: v.optional(v.string()),
  items: v.array(
    v.object({
      sku: v.pipe(v.string(), v.regex(/^[A-Z]{2}-\d{4}$/)),
      qty: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(99)),
      price: v.pipe(v.number(), v.minValue(0)),
    }),
  ),
})

export const schemas = { Moltar, Order }

export const scalar = (x) => (v.is(Scalar, x) ? x : v.parse(Scalar, x))
export const list = (x) => (v.is(List, x) ? x : v.parse(List, x))
export const dict = (x) => (v.is(Dict, x) ? x : v.parse(Dict, x))
export const object = (x) => (v.is(Moltar, x) ? x : v.parse(Moltar, x))
export const order = (x) => (v.is(Order, x) ? x : v.parse(Order, x))
