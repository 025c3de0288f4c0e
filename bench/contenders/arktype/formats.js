import './config.js'
import { type } from 'arktype'

const Account = type({
  email: 'string.email',
  id: 'string.uuid',
  seen: 'string.date.iso',
  site: 'string.url',
})

export const formats = (v) => (Account.allows(v) ? v : Account.assert(v))
