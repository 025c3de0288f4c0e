import type { AnyScope } from '../resolve/scope.ts'
import type { IsUnion } from '../unions.ts'
import type { HasMembers } from './kinds.ts'
import type { Parsed, Stop } from './mistakes.ts'
import type { Closed } from './parse-range.ts'
import type { Expression, Instead } from './parse.ts'
import type { Skip, SkipAtStart } from './space.ts'
import type { KindNode, MaybeNode, PartNode } from './tree.ts'

/** `Node` is a name or a placeholder. What a schema or a wide string names, only run time knows. */
export type Members<Node, S, P, C extends AnyScope, Awaits> = S extends `<${infer Rest}`
  ? [Node] extends [PartNode<unknown> | MaybeNode<unknown>]
    ? Instead<Node, KeyAndMember<never, false, Expression<SkipAtStart<Rest>, P, C, false>, C>>
    : Owner<Node, Awaits> extends KindNode<infer Name, never, never, infer Ranged>
      ? KeyAndMember<Name, Ranged, Expression<SkipAtStart<Rest>, P, C, false>, C>
      : Owner<Node, Awaits> extends 'promise'
        ? Stop<S, P, 'unexpected-members', ' on promise', ' Only a return type can check them.'>
        : Stop<S, P, 'unexpected-members', ` on ${Owner<Node, Awaits> & string}`>
  : Parsed<Node, S, P>

/** The node if it can take members here, else what the message calls it. */
type Owner<Node, Awaits> =
  true extends IsUnion<Node>
    ? 'placeholder'
    : Node extends KindNode<infer Name, never, never, boolean>
      ? Name extends Exclude<HasMembers, Awaits extends true ? never : 'promise'>
        ? Node
        : Name
      : 'placeholder'

type KeyAndMember<Name, Ranged, First, C extends AnyScope> =
  First extends Parsed<infer Key, `:${infer Text}`, infer P>
    ? Expression<Skip<Text>, P, C, false> extends Parsed<infer Member, infer Rest, infer Left>
      ? Closed<
          Name extends 'map' | 'record'
            ? KindNode<Name, Key, Member, Ranged>
            : KindNode<Name, never, Member, Ranged>,
          Rest,
          Left,
          '>'
        >
      : never
    : First extends Parsed<infer Member, infer Rest, infer P>
      ? Closed<KindNode<Name, never, Member, Ranged>, Rest, P, '>'>
      : never
