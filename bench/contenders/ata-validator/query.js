import { Validator } from 'ata-validator'
import { presentFieldsOf } from '../fields.js'

const properties = {
  page: { type: 'integer', minimum: 1, default: 1 },
  size: { type: 'integer', minimum: 1, maximum: 100, default: 20 },
  sort: { enum: ['new', 'top', 'old'], default: 'new' },
  open: { type: 'boolean', default: false },
  tags: { type: 'array', items: { type: 'string' } },
  q: { type: 'string', default: '' },
}
const Query = new Validator({ type: 'object', properties }, { coerceTypes: true, abortEarly: true })

// It converts in place, in an object that is new anyway.
export function parseQuery(params) {
  const fields = presentFieldsOf(params)
  if (!Query.validate(fields).valid) throw new TypeError('Invalid query')
  return fields
}
