import { arrayOf, shape, string } from './five.js'

export const tree = shape({
  id: { type: 'integer', minimum: 1 },
  label: string,
  children: arrayOf({ $ref: '#' }),
})

const text = (format) => ({ type: 'string', format })

export const formats = shape({
  email: text('email'),
  id: text('uuid'),
  seen: text('date-time'),
  site: text('uri'),
})
