// What compiled code imports. Libraries ship that code, so nothing here may be removed or take
// other arguments. Nothing here may reach the parser or the interpreter either.
export { checkAproba } from './aproba/check.ts'
export { decoratorOf } from './functions/decorator.ts'
export { warnFnTyper, warnParams, warnT } from './functions/lenient.ts'
export { failCall, failCount, typed } from './functions/typed.ts'
export { construct } from './functions/wrap.ts'
export { fail } from './issues/issue.ts'
export { isKind, kindOf } from './values/kind-of.ts'
export { classOf, holds, labelOf, nameOf } from './values/operands.ts'
export { resultOf, withFault } from './issues/result.ts'
export { schemaOf } from './api/schema.ts'

/** For a file that declares its own `Array`, `Object` or the like. */
export const globals: object = globalThis
