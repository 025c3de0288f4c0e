import './config.js'
import { type } from 'arktype'
import { presentFieldsOf } from '../fields.js'
import { schemas } from './five.js'

const Moltar = schemas.Moltar.onDeepUndeclaredKey('delete')
const Order = schemas.Order.onDeepUndeclaredKey('delete')

const count = (range) => type('string.integer.parse').to(range)

const Query = type({
  page: count('number >= 1').default('1'),
  size: count('1 <= number <= 100').default('20'),
  sort: "'new' | 'top' | 'old' = 'new'",
  open: type("'true' | 'false'")
    .pipe((text) => text === 'true')
    .default('false'),
  tags: 'string[]',
  q: "string = ''",
})

export const parseObject = (v) => Moltar.assert(v)
export const parseOrder = (v) => Order.assert(v)
export const parseQuery = (params) => Query.assert(presentFieldsOf(params))
