import { COLOURS } from '../../workloads/colours.js'
import { fieldsOf } from '../../workloads/columns.js'
import { arrayOf, boolean, number, shape, string } from './five.js'

const text = (minLength, maxLength) => ({ type: 'string', minLength, maxLength })
const within = (limit) => ({ type: 'number', minimum: -limit, maximum: limit })
const tupleOf = (...items) => ({
  ...arrayOf(items),
  minItems: items.length,
  maxItems: items.length,
})

export const events = Object.entries({
  click: { x: number, y: number },
  key: { key: string, shift: boolean },
  scroll: { top: number },
  resize: { width: number, height: number },
  focus: { target: string },
  input: { target: string, value: string },
  load: { url: string, ms: number },
  error: { message: string, fatal: boolean },
}).map(([tag, fields]) => shape({ type: { const: tag }, ...fields }))

export const discriminated = {
  type: 'object',
  discriminator: { propertyName: 'type' },
  required: ['type'],
  oneOf: events,
}

export const literals = { enum: COLOURS }

export const exact = {
  ...shape({ id: number, name: string, email: string, admin: boolean, score: number }),
  additionalProperties: false,
}

export const wideExact = { ...shape(fieldsOf(number)), additionalProperties: false }
export const strings = arrayOf(string)
export const tuple = tupleOf(string, number, number, boolean)
export const pairs = arrayOf(tupleOf(string, number))
export const points = arrayOf(tupleOf(within(90), within(180)))

export const lengths = shape({
  title: text(1, 80),
  country: text(2, 2),
  tags: { ...arrayOf(text(1, 20)), minItems: 1, maxItems: 5 },
})

export const nested = arrayOf(arrayOf(number))
export const polymorphic = shape({ id: number, name: string, active: boolean })
