// What compiled code imports. Libraries ship that code, so nothing here may be removed or take
// other arguments. Nothing here may reach the parser or the interpreter either.
export { groupOf, schemaOf } from './api/schema.ts'
export { checkAproba } from './aproba/check.ts'
export { failWith, withFault, withFaults, withMessage, worded } from './checks/check.ts'
export { descend } from './checks/descend.ts'
export { checkOf, link, linked } from './checks/link.ts'
export { faultsIn, tooDeep } from './checks/too-deep.ts'
export * from './formats/index.ts'
export { decoratorOf } from './functions/decorator.ts'
export { warnFnTyper, warnParams, warnT } from './functions/lenient.ts'
export { failCall, failCount, typed } from './functions/typed.ts'
export { construct } from './functions/wrap.ts'
export { expectedOf } from './issues/expectation.ts'
export { fail } from './issues/issue.ts'
export { resultOf } from './issues/result.ts'
export { requiredCount } from './language/signature.ts'
export { boundOf, messageOf, rangeOf } from './resolve/meanings.ts'
export { isKind, kindOf } from './values/kind-of.ts'
export { classOf, holds, labelOf, nameOf } from './values/operands.ts'

/** For a file that declares its own `Array`, `Object` or the like. */
export const globals: object = globalThis
