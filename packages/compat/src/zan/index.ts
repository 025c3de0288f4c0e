import { check } from './check.ts'
import { createCustomChecker, createCustomCheckerCreator } from './checker.ts'
import { recursive } from './recursive.ts'
import { types } from './types.ts'

export type { Checker, OptionalChecker } from './checker.ts'
export { check, createCustomChecker, createCustomCheckerCreator, recursive, types }

export default { types, check, createCustomChecker, createCustomCheckerCreator, recursive }
