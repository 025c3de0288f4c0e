import * as z from 'zod'
import { fieldsOf } from '../fields.js'
import { object, order } from './schemas.js'

const query = z.object({
  page: z.coerce.number().int().min(1).default(1),
  size: z.coerce.number().int().min(1).max(100).default(20),
  sort: z.enum(['new', 'top', 'old']).default('new'),
  open: z.stringbool().default(false),
  tags: z.array(z.string()),
  q: z.string().default(''),
})

export function parsers(prepare) {
  const [Moltar, Order, Query] = [object, order, query].map((schema) => prepare(schema))
  return {
    parseObject: (v) => Moltar.parse(v),
    parseOrder: (v) => Order.parse(v),
    parseQuery: (params) => Query.parse(fieldsOf(params)),
  }
}
