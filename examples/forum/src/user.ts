import { type, type Infer } from 'tersetype'
import { Address } from './address.js'
import { MAX_NAME, ROLES } from './limits.js'

// A name can be an imported schema, list or bound.
export const User = type('{name: s(1..MAX_NAME), role: ROLES, home?: Address}', {
  MAX_NAME,
  ROLES,
  Address,
})
export type User = Infer<typeof User>

// A plugin can derive from a schema of the same file, so these stand beside User.
export const UserPatch = type('Partial<Omit<User, "role">>', { User })
export const Moderator = type('exact {...User, boards: a<s>(1..)}', { User })
