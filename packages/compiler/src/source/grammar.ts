// All that an adapter tells of a syntax tree. These are plain facts about single nodes: what they
// mean for scopes, for order and for moving a check is decided in this folder.
import type { Span, Syntax } from '../host.ts'

export interface Grammar<N> {
  /** In the order of the source, without the names that are no variable's: keys and labels. */
  childrenOf(node: N): N[]
  factOf(node: N, parent: N | undefined): Fact<N> | undefined
  /** The expression in one pair of parentheses, `as`, `satisfies`, `!` or `(0, x)`. */
  inside(node: N): N | undefined
  syntaxOf(node: N): Syntax<N>
  /** With its wrappers and decorators. It is empty for a node that another plugin made. */
  spanOf(node: N): Span
  /** The statements or class members that a node lists, directives among them. */
  itemsOf(node: N): readonly N[]
  /** The variable or property to which its parent gives an expression. */
  assignedTo(node: N, parent: N): string | undefined
  /** Whether its parent calls an expression, or has it under `typeof` or `delete`. */
  isOperand(node: N, parent: N): boolean
}

/** An identifier that a pattern binds. */
export interface Bound<N> {
  id: N
  /** Where it takes a property of the whole value, with no default: `{ key: id }`. */
  property?: { node: N; key: string }
}

export interface Parameter<N> {
  node: N
  /** Its identifier or its pattern. */
  target: N
  bound: Bound<N>[]
  initial: N | undefined
  isRest: boolean
}

export interface Callable<N> {
  parameters: Parameter<N>[]
  /** None in a signature. */
  body: N | undefined
  /** Whether it is async or a generator, so that its body does not simply run at the call. */
  isResumable: boolean
}

/** A member of a class, or a method or an accessor of an object. */
export interface Member<N> {
  is: 'member'
  kind: 'constructor' | 'method' | 'getter' | 'setter' | 'field' | 'accessor' | 'block'
  /** None where it is computed. A private one has its `#`. */
  key: string | undefined
  /** Whether the key is an identifier, public or private. */
  isNamed: boolean
  isStatic: boolean
  callable?: Callable<N>
  /** A field's initialiser. */
  value?: N | undefined
}

export interface Imported<N> {
  node: N
  id: N
  /** `*` for a namespace and `=` for `import x = require()`. */
  name: string
  isType: boolean
}

export interface Modifiers {
  isExported: boolean
  /** `declare`. */
  isAmbient: boolean
}

export type Fact<N> =
  | { is: 'name'; name: string }
  /** `this`, `super`, a private name or `new.target`. */
  | { is: 'context' }
  /** All that is in it is erased. */
  | { is: 'type' }
  /** A block, a loop's head or a `catch`. A `switch` or a `with` has its subject `outside`. */
  | {
      is: 'block'
      kind: 'block' | 'switch' | 'with'
      outside?: N
      bound?: Bound<N>[]
      assigned?: Bound<N>[]
    }
  | { is: 'directive' }
  | ({
      is: 'function'
      id: N | undefined
      isDeclaration: boolean
      callable: Callable<N>
    } & Modifiers)
  | ({ is: 'class'; id: N | undefined; isDeclaration: boolean; isDerived: boolean } & Modifiers)
  | Member<N>
  /** Its children are each a `variable`. */
  | ({ is: 'variables'; keyword: 'var' | 'let' | 'const' | 'using'; statement: N } & Modifiers)
  | { is: 'variable'; target: N; bound: Bound<N>[]; value: N | undefined }
  | ({ is: 'enum'; id: N; members: { key: string; value: N | undefined }[] } & Modifiers)
  /** `namespace A.B` may be one with two `ids`, or one in another. */
  | ({ is: 'namespace'; ids: N[] } & Modifiers)
  /** Any other declaration of a name, such as `import A = B.C`. */
  | ({ is: 'alias'; id: N } & Modifiers)
  | { is: 'import'; source: N; parts: Imported<N>[]; isExported: boolean }
  /** Of values, not only of types. */
  | { is: 'export'; source: N | undefined }
  /** `import(source)`. */
  | { is: 'load'; source: N }
  | { is: 'assignment'; assigned: Bound<N>[] }
  /** An array, an object or a property: it keeps the values of its children, and calls none. */
  | { is: 'holder' }
  /** `isInChain`: an optional chain goes on after it. */
  | { is: 'call'; isInChain: boolean }
  | { is: 'decorator'; expression: N }

/** An expression without its wrappers. */
export function unwrap<N>({ inside }: Pick<Grammar<N>, 'inside'>, node: N): N {
  for (let inner = inside(node); inner; inner = inside(node)) node = inner
  return node
}
