import type { Parsed, Stop, Unexpected } from './mistakes.ts'
import type { Members } from './parse-members.ts'
import type { ParseText } from './parse-text.ts'
import type { Skip } from './text.ts'
import type {
  AllNode,
  IsUnion,
  MaybeNode,
  Mistake,
  PartNode,
  UnknownNode,
  WholeNode,
} from './tree.ts'

/** The tree of any assertion, with its placeholders filled in; or a `Mistake`. */
export type ParseAssertion<A, P, Depth extends string = '', Awaits = false> = unknown extends A
  ? UnknownNode
  : true extends IsUnion<A>
    ? OneOf<ParseOne<A, P, Depth, Awaits>>
    : ParseOne<A, P, Depth, Awaits>

type OneOf<Node> = Node extends Mistake<unknown> ? Node : MaybeNode<Node>

type ParseOne<A, P, Depth extends string, Awaits> = A extends string
  ? ParseText<'expression', A, P, Depth, Awaits>
  : A extends { '~standard': object; assert: (value: unknown) => infer T }
    ? PartNode<T>
    : A extends RegExp
      ? PartNode<string>
      : // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a guard's type must fit it
        A extends (value: any) => value is infer T
        ? PartNode<T>
        : A extends readonly [unknown, ...unknown[]]
          ? All<A, P, Depth>
          : UnknownNode

type All<A, P, Depth extends string, Done extends unknown[] = []> = A extends readonly [
  infer First,
  ...infer Rest,
]
  ? ParseAssertion<First, P, Depth> extends infer Node
    ? [Extract<Node, Mistake<unknown>>] extends [never]
      ? All<Rest, P, Depth, [...Done, Node]>
      : Extract<Node, Mistake<unknown>>
    : never
  : AllNode<A extends readonly [] ? Done : [...Done, UnknownNode]>

/** Gives the placeholder itself as the node. A spread list has any number of unknown ones. */
export type Placeholder<S, P> = S extends `$${infer Rest}`
  ? P extends readonly [infer First, ...infer Left]
    ? Parsed<First, Skip<Rest>, Left>
    : P extends readonly []
      ? Stop<S, P, 'missing-placeholder'>
      : Parsed<unknown, Skip<Rest>, unknown[]>
  : Unexpected<S, P, '"$"'>

export type Embedded<Taken, Depth extends string, Awaits> =
  Taken extends Parsed<infer Value, infer Rest, infer P>
    ? ParseAssertion<Value, [], Depth, Awaits> extends infer Node
      ? [Extract<Node, Mistake<unknown>>] extends [never]
        ? Members<Node, Rest, P, Depth, Awaits>
        : Parsed<UnknownNode, string, Extract<Node, Mistake<unknown>>>
      : never
    : never

export type Instance<Taken> =
  Taken extends Parsed<infer Owner, infer Rest, infer P>
    ? Parsed<InstanceNode<Owner>, Rest, P>
    : never

/** `prototype` also serves a class whose constructor is private, but is `any` on a function. */
type InstanceNode<Owner> = Owner extends abstract new (...args: never) => infer T
  ? WholeNode<T>
  : Owner extends { prototype: infer T }
    ? unknown extends T
      ? PartNode<object>
      : WholeNode<T>
    : PartNode<object>
