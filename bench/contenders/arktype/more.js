import './config.js'
import { type } from 'arktype'
import { COLOURS } from '../../workloads/colours.js'
import { fieldsOf } from '../../workloads/columns.js'
import { schemas } from './five.js'

const { Order } = schemas

const asserting = (schema) => (v) => (schema.allows(v) ? v : schema.assert(v))

export const tagged = asserting(
  type.or(
    { type: "'click'", x: 'number', y: 'number' },
    { type: "'key'", key: 'string', shift: 'boolean' },
    { type: "'scroll'", top: 'number' },
    { type: "'resize'", width: 'number', height: 'number' },
    { type: "'focus'", target: 'string' },
    { type: "'input'", target: 'string', value: 'string' },
    { type: "'load'", url: 'string', ms: 'number' },
    { type: "'error'", message: 'string', fatal: 'boolean' },
  ),
)

// As a definition, which measures many times faster than `type.enumerated`.
export const literals = asserting(type(COLOURS.map((colour) => `'${colour}'`).join('|')))

export const exact = asserting(
  type({
    '+': 'reject',
    id: 'number',
    name: 'string',
    email: 'string',
    admin: 'boolean',
    score: 'number',
  }),
)

export const wideExact = asserting(type({ '+': 'reject', ...fieldsOf('number') }))
export const strings = asserting(type('string[]'))
export const tuple = asserting(type(['string', 'number', 'number', 'boolean']))
export const pairs = asserting(type(['string', 'number']).array())
export const points = asserting(type(['-90 <= number <= 90', '-180 <= number <= 180']).array())

export const lengths = asserting(
  type({
    title: '1 <= string <= 80',
    country: 'string == 2',
    tags: type('1 <= string <= 20').array().atLeastLength(1).atMostLength(5),
  }),
)

export const nested = asserting(type('number[][]'))
export const polymorphic = asserting(type({ id: 'number', name: 'string', active: 'boolean' }))
export const isFailing = (v) => Order.allows(v)

export function validate(v) {
  const result = Order(v)
  return result instanceof type.errors ? result.issues.map((issue) => issue.message) : true
}
