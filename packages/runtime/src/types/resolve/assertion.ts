import type { Parsed, Stop, Unexpected } from '../language/mistakes.ts'
import type { Members } from '../language/parse-members.ts'
import type { ParseText } from '../language/parse-text.ts'
import type { SkipAtEnd } from '../language/space.ts'
import type { DefaultMark, MaybeNode, Mistake, PartNode, UnknownNode } from '../language/tree.ts'
import type { IsUnion } from '../unions.ts'
import type { Conjoined } from './conversions.ts'
import type { SchemaNode, TestNode } from './meanings.ts'
import type { AnyScope, OperandsOf, ScopeOf } from './scope.ts'

/** The tree of any assertion, with its names and placeholders filled in; or a `Mistake`. */
export type ParseAssertion<A, P, Side = 'check'> = ParseIn<
  A,
  OperandsOf<P>,
  ScopeOf<P, Side>,
  false
>

export type ParseIn<A, P, C extends AnyScope, Awaits> = unknown extends A
  ? UnknownNode
  : true extends IsUnion<A>
    ? OneOf<ParseOne<A, P, C, Awaits>>
    : ParseOne<A, P, C, Awaits>

type OneOf<Node> = Node extends Mistake<unknown> ? Node : MaybeNode<Node>

type ParseOne<A, P, C extends AnyScope, Awaits> = A extends string
  ? ParseText<'expression', A, P, C, Awaits>
  : A extends { '~standard': object }
    ? SchemaNode<A, C['side']>
    : A extends RegExp
      ? PartNode<string>
      : A extends (value: never) => unknown
        ? TestNode<A>
        : A extends readonly [unknown, ...unknown[]]
          ? All<A, P, C>
          : UnknownNode

type All<A, P, C extends AnyScope, Done extends unknown[] = []> = A extends readonly [
  infer First,
  ...infer Rest,
]
  ? ParseIn<First, P, C, false> extends infer Node
    ? [Extract<Node, Mistake<unknown>>] extends [never]
      ? All<Rest, P, C, [...Done, Node]>
      : Extract<Node, Mistake<unknown>>
    : never
  : Conjoined<A extends readonly [] ? Done : [...Done, UnknownNode], C['side']>

/** Gives the placeholder itself as the node. A spread list has any number of unknown ones. */
export type Placeholder<S, P> = S extends `$${infer Rest}`
  ? P extends readonly [infer First, ...infer Left]
    ? Parsed<First, SkipAtEnd<Rest>, Left>
    : P extends readonly []
      ? Stop<S, P, 'missing-placeholder'>
      : Parsed<unknown, SkipAtEnd<Rest>, unknown[]>
  : Unexpected<S, P, 'a name or "$"'>

export type Embedded<Taken, C extends AnyScope, Awaits> =
  Taken extends Parsed<infer Value, infer Rest, infer P>
    ? ParseIn<Value, [], C['bare'], Awaits> extends infer Node
      ? [Extract<Node, Mistake<unknown>>] extends [never]
        ? Members<Exclude<Node, DefaultMark>, Rest, P, C, Awaits>
        : Parsed<UnknownNode, string, Extract<Node, Mistake<unknown>>>
      : never
    : never
