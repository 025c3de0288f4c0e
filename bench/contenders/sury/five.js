import * as S from 'sury'
import { asserting } from './config.js'

const Scalar = S.union([S.string, S.number])

export const Moltar = S.schema({
  number: S.number,
  negNumber: S.number,
  maxNumber: S.number,
  string: S.string,
  longString: S.string,
  boolean: S.boolean,
  deeplyNested: { foo: S.string, num: S.number, bool: S.boolean },
})

export const Order = S.schema({
  id: S.integer.with(S.gte, 1),
  status: S.union(['new', 'paid', 'sent']),
  note: S.optional(S.string),
  items: S.array(
    S.schema({
      sku: S.string.with(S.pattern, /^[A-Z]{2}-\d{4}$/),
      qty: S.integer.with(S.gte, 1).with(S.lte, 99),
      price: S.number.with(S.gte, 0),
    }),
  ),
})

export const scalar = asserting(Scalar)
export const list = asserting(S.array(Scalar))
export const dict = asserting(S.record(S.boolean))
export const object = asserting(Moltar)
export const order = asserting(Order)
