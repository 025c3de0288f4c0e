// JSON Schema, which both ajv and typebox compile.
export const string = { type: 'string' }
export const number = { type: 'number' }
export const boolean = { type: 'boolean' }

export const arrayOf = (items) => ({ type: 'array', items })

export const shape = (properties, optional = {}) => ({
  type: 'object',
  properties: { ...properties, ...optional },
  required: Object.keys(properties),
})

export const scalar = { type: ['string', 'number'] }
export const list = arrayOf(scalar)
export const dict = { type: 'object', additionalProperties: boolean }

export const object = shape({
  number,
  negNumber: number,
  maxNumber: number,
  string,
  longString: string,
  boolean,
  deeplyNested: shape({ foo: string, num: number, bool: boolean }),
})

export const order = shape(
  {
    id: { type: 'integer', minimum: 1 },
    status: { enum: ['new', 'paid', 'sent'] },
    items: arrayOf(
      shape({
        sku: { type: 'string', pattern: '^[A-Z]{2}-\\d{4}$' },
        qty: { type: 'integer', minimum: 1, maximum: 99 },
        price: { type: 'number', minimum: 0 },
      }),
    ),
  },
  { note: string },
)
