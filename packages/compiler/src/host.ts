// What the forms know of a file, and what they put in it. `N` is a node of the host's own tree.
import type { Primitive } from '../../runtime/src/tooling.ts'

/** An expression, seen through parentheses, `as`, `satisfies`, `!` and `(0, x)`. */
export type Syntax<N> =
  | { is: 'literal'; value: Primitive | null }
  | { is: 'regexp'; source: string; flags: string }
  | { is: 'identifier'; name: string }
  | { is: 'this' | 'function' | 'class' | 'spread' | 'other' }
  /** A comparison or a negation, whose result can only be a boolean. */
  | { is: 'boolean' }
  /** It has no holes. `isConst` is for `as const`. */
  | { is: 'array'; items: N[]; isConst: boolean }
  /** It has only `key: value` and shorthands, and sets no prototype. A key may come twice. */
  | { is: 'object'; keys: string[]; items: N[]; isConst: boolean }
  /** A tagged template with no holes. `raw` is as the tag gets it. */
  | { is: 'tagged'; tag: N; template: N; raw: string }
  /** `a + b`, or the texts and holes of a template. */
  | { is: 'sum' | 'template'; parts: N[] }
  | { is: 'member'; object: N; key: string | number; computed: boolean; optional: boolean }
  | { is: 'call' | 'new'; callee: N; args: N[] }

export function isComparison(operator: string): boolean {
  return /^([=!]==?|[<>]=?|in|instanceof)$/.test(operator)
}

export type Binding<N> =
  /** `name` is `*` for a namespace and `=` for `import x = require()`. */
  | { is: 'import'; specifier: string; name: string }
  /** A variable that is never reassigned: `value`, or its property `key` where it is destructured. */
  | { is: 'const' | 'let'; value: N; key?: string }
  /** `values` are those of all its members, if each is a literal or follows a number. */
  | { is: 'enum'; members: Map<string, N>; values: (string | number)[] | undefined }
  /** `function` and `class` are declarations that are never reassigned. */
  | { is: 'function' | 'class' }
  /** It `isEarly` where it is read before its declaration, or in a function that may be. */
  | { is: 'other'; isEarly?: 'directly' | 'perhaps' }

/** Offsets in the file's text. */
export interface Span {
  start: number
  end: number
}

export interface Reading<N> {
  text: string
  syntaxOf(node: N): Syntax<N>
  /** What an identifier refers to; nothing for a global. */
  bindingOf(identifier: N): Binding<N> | undefined
  /** Without its wrappers. The span of a string or a template's text starts at its delimiter. */
  spanOf(node: N): Span
}

export interface Host<N> extends Reading<N> {
  /** Whether the top level of the file hides a global. */
  declares(name: string): boolean
  /** A name like `_hint` that nothing in the file has, or will be given. */
  uniqueName(hint: string): string
  /** How the file will refer to an export of `tersetype/internal`. */
  helper(name: string): string
}

export interface CallSite<N> {
  node: N
  /** The variable or property that takes the result. */
  assignedTo: string | undefined
  /** Whether it is called, or under `typeof` or `delete`, where `a.b` differs from its value. */
  isOperand: boolean
}

export interface Parameter {
  /** None for a pattern. */
  name: string | undefined
  rest: boolean
}

/** The body of a constructor or a method, into which checks move. */
export interface Body<N> {
  node: N
  /** The class's name, which the body can see. */
  name: string
  id: N
  /** The keys that lead from the class to the function. */
  path: string[]
}

export interface DecoratorSite<N> {
  /** What follows the `@`. */
  node: N
  target: 'class' | 'method' | 'setter' | 'accessor' | 'field' | 'getter' | 'parameter'
  parameters: Parameter[]
  /** Where its checks can move, if they can with these operands. */
  bodyFor(operands: N[]): Body<N> | undefined
  /** Whether the host emits metadata only because this decorator is there. */
  mustStay: boolean
}

/** What the compiler puts at a site. */
export type Output<N> =
  | { is: 'kept'; node: N }
  /** It may have dots in it. */
  | { is: 'name'; name: string }
  | { is: 'string'; value: string }
  | { is: 'array'; items: Output<N>[] }
  | { is: 'member'; object: Output<N>; key: string | number }
  | { is: 'call'; callee: Output<N>; args: Output<N>[]; pure: boolean }

export interface DecoratorOutput<N> {
  /** None where the decorator goes. */
  decorator?: Output<N>
  /** A first statement for a body. */
  check?: { call: Output<N>; body: N; classId: N }
}
