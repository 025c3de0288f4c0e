import { fiveChecks } from './five-checks.js'

export const { scalar, list, dict, object, order } = fiveChecks((schema) => schema)
