import { compile } from 'zod'
import { fiveChecks } from '../zod/five-checks.js'

// Without `strict`, a schema that cannot be compiled would silently be interpreted.
export const { scalar, list, dict, object, order } = fiveChecks((schema) =>
  compile(schema, { strict: true }),
)
