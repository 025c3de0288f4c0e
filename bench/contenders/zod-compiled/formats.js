import * as z from 'zod'
import * as schemas from '../zod/composed.js'

const Account = z.compile(schemas.Account, { strict: true })

export const formats = (v) => (z.validate(Account, v) ? v : Account.parse(v))
