import './config.js'
import { type } from 'arktype'

const Scalar = type('string | number')
const List = type('(string | number)[]')
const Dict = type('Record<string, boolean>')

const Moltar = type({
  number: 'number',
  negNumber: 'number',
  maxNumber: 'number',
  string: 'string',
  longString: 'string',
  boolean: 'boolean',
  deeplyNested: { foo: 'string', num: 'number', bool: 'boolean' },
})

const Order = type({
  id: 'number.integer >= 1',
  status: "'new' | 'paid' | 'sent'",
  'note?': 'string',
  items: type({
    sku: /^[A-Z]{2}-\d{4}$/,
    qty: '1 <= number.integer <= 99',
    price: 'number >= 0',
  }).array(),
})

export const schemas = { Moltar, Order }

export const scalar = (v) => (Scalar.allows(v) ? v : Scalar.assert(v))
export const list = (v) => (List.allows(v) ? v : List.assert(v))
export const dict = (v) => (Dict.allows(v) ? v : Dict.assert(v))
export const object = (v) => (Moltar.allows(v) ? v : Moltar.assert(v))
export const order = (v) => (Order.allows(v) ? v : Order.assert(v))
