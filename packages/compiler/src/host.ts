// All that the compiler knows of a host. `N` is the host's own handle on an expression.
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
  | { is: 'function' | 'class' | 'other' }

/** The values of an enum, from the initialiser of each member. */
export function enumValues<N>(
  initialisers: (Syntax<N> | undefined)[],
): (string | number)[] | undefined {
  const values: (string | number)[] = []
  for (const syntax of initialisers) {
    const last = values.at(-1) ?? -1
    const next = typeof last === 'number' ? last + 1 : undefined
    const value = syntax ? syntax.is === 'literal' && syntax.value : next
    if (typeof value !== 'string' && typeof value !== 'number') return undefined
    values.push(value)
  }
  return values
}

/** Offsets in the file's text. */
export interface Span {
  start: number
  end: number
}

export interface Host<N> {
  text: string
  syntaxOf(node: N): Syntax<N>
  /** What an identifier refers to; nothing for a global. */
  bindingOf(identifier: N): Binding<N> | undefined
  /** Without its wrappers. The span of a string or a template's text starts at its delimiter. */
  spanOf(node: N): Span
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

/** A constructor or a method whose body runs at the call, so that its checks could move into it. */
export interface Body<N> {
  /** The class's name, which the body can see. */
  name: string
  /** The keys that lead from the class to the function. */
  path: string[]
  /** What runs before the body: parameters' defaults and patterns, and fields' initialisers. */
  early: N[]
  /** Those of the members that are made before the body, to which each could add an initialiser. */
  decorators: N[]
  /** Whether an expression of the decorator would mean the same inside the body. */
  accepts(node: N): boolean
}

export interface DecoratorSite<N> {
  /** What follows the `@`. */
  node: N
  target: 'class' | 'method' | 'setter' | 'accessor' | 'field' | 'getter' | 'parameter'
  parameters: Parameter[]
  into: Body<N> | undefined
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
  /** A first statement for the body. */
  check?: Output<N>
}
