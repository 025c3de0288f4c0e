// All that the compiler and the command see of the runtime.
export { type Source } from './api/schema-source.ts'
export {
  APROBA_LABELS,
  parseAprobaSignature,
  type AprobaForm,
  type AprobaLetter,
} from './aproba/signature.ts'
export { misplaced } from './functions/decorator.ts'
export { ExpressionError } from './issues/errors.ts'
export { NO_OTHER_KEY } from './issues/issue.ts'
export { MAX_ISSUES } from './issues/result.ts'
export { escape, show } from './issues/text.ts'
export { describe } from './language/describe.ts'
export { baseKind, measureOf, TYPEOF_KINDS, type Kind, type Name } from './language/kinds.ts'
export { mistake, type Code } from './language/mistakes.ts'
export { MAX_LENGTH, parseAssertion, type Report } from './language/parse.ts'
export {
  joinLists,
  parseParameter,
  parseSignature,
  requiredCount,
  resolvedType,
  typeInMessage,
} from './language/signature.ts'
export { suggest } from './language/suggest.ts'
export {
  branchesOf,
  isBuiltInKey,
  noLongerThan,
  type Field,
  type KindNode,
  type List,
  type Node,
  type Primitive,
  type ShapeNode,
  type Signature,
  type UnionNode,
} from './language/tree.ts'
export { isLeaf, planUnion, type Branch } from './language/union-plan.ts'
export { isRecord, kindOf } from './values/kind-of.ts'
export { labelOf } from './values/operands.ts'
export type * as Internal from './internal.ts'
