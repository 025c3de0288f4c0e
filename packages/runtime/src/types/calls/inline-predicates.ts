// A predicate that is written among the names gets the type that its place in the text leaves.
import type { Narrow } from '../infer/narrow.ts'
import type { TypeOf } from '../infer/type-of.ts'
import type { ParseText } from '../language/parse-text.ts'
import type { PredicateNode, UnknownNode } from '../language/tree.ts'
import type { ChildrenOf } from '../language/walk.ts'
import type { ParseIn } from '../resolve/assertion.ts'
import type { AnyScope, Scope } from '../resolve/scope.ts'

/** A method, so that a predicate may declare a narrower parameter than it is known to get. */
export type Predicate<V> = { test(value: V): unknown }['test']

interface Probe<Name> extends PredicateNode<unknown> {
  probe: Name
}

interface Use<Name, Input> {
  name: Name
  input: Input
}

/** Until its parameter has a type, a predicate is unknown. */
type Probes<Names> = {
  [Name in keyof Names as unknown extends Names[Name] ? Name : never]: Probe<Name>
}

/** The scope in which to look for the predicates. `this` would hide them in a type. */
export type Probing<Names, Side, Defined = unknown> = Scope<
  keyof Names | keyof Defined | 'this',
  Names,
  Defined &
    Probes<Omit<Names, keyof Defined>> &
    ('this' extends keyof Names | keyof Defined ? unknown : { this: UnknownNode }),
  '',
  Side
>

type UsesIn<Node, V> =
  Node extends Probe<infer Name>
    ? Use<Name, V>
    : Node extends { form: 'all'; members: infer Members }
      ? UsesInOrder<Members, V, never>
      : Node extends { form: 'not'; member: infer Member }
        ? UsesIn<Member, V>
        : Node extends { how: '|>'; from: infer From; other: infer Step }
          ? UsesIn<From, V> | UsesIn<Step, TypeOf<From>>
          : UsesIn<ChildrenOf<Node>, unknown>

/** Of a value that is just unknown, the node's type is left, even if that is generic. */
type After<V, Node> = Node extends { origin: 'predicate' }
  ? Narrow<V, Node>
  : [unknown, keyof V] extends [V, never]
    ? TypeOf<Node>
    : Narrow<V, Node>

type UsesInOrder<Members, V, Found> = Members extends [infer First, ...infer Rest]
  ? UsesInOrder<Rest, After<V, First>, Found | UsesIn<First, V>>
  : Found

export type UsesInAssertion<V, A, C extends AnyScope> = A extends unknown
  ? UsesIn<ParseIn<A, unknown[], C, false>, V>
  : never

export type UsesInSignature<Text, C extends AnyScope> = Text extends string
  ? UsesIn<ParseText<'signature', Text, unknown[], C>, unknown>
  : never

export type InputOf<Name, Uses> = [Extract<Uses, { name: Name }>] extends [never]
  ? unknown
  : Uses extends Use<Name, infer Input>
    ? Input
    : never
