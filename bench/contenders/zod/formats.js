import * as z from 'zod'
import { Account } from './composed.js'

export const formats = (v) => (z.validate(Account, v) ? v : Account.parse(v))
