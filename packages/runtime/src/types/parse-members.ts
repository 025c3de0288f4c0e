import type { HasMembers } from './kinds.ts'
import type { Parsed, Stop } from './mistakes.ts'
import type { Closed } from './parse-range.ts'
import type { Expression } from './parse.ts'
import type { Skip } from './text.ts'
import type { KindNode, PartNode } from './tree.ts'

/** `Node` is a name or a placeholder. What a schema or a wide string names, only run time knows. */
export type Members<Node, S, P, Depth extends string, Awaits> = S extends `<${infer Rest}`
  ? [Node] extends [KindNode<infer Name extends string, never, never, infer Ranged>]
    ? [Name] extends ['promise' & (Awaits extends true ? never : string)]
      ? Stop<S, P, 'unexpected-members', ' on promise', ' Only a return type can check them.'>
      : [Name] extends [HasMembers]
        ? KeyAndMember<Name, Ranged, Expression<Skip<Rest>, P, Depth, false>, Depth>
        : Stop<S, P, 'unexpected-members', ` on ${Name}`>
    : [Node] extends [PartNode<unknown>]
      ? Instead<Node, KeyAndMember<never, false, Expression<Skip<Rest>, P, Depth, false>, Depth>>
      : Stop<S, P, 'unexpected-members', ' on placeholder'>
  : Parsed<Node, S, P>

type KeyAndMember<Name, Ranged, First, Depth extends string> =
  First extends Parsed<infer Key, `:${infer Text}`, infer P>
    ? Expression<Skip<Text>, P, Depth, false> extends Parsed<infer Member, infer Rest, infer Left>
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

type Instead<Node, Result> =
  Result extends Parsed<unknown, infer Rest, infer P> ? Parsed<Node, Rest, P> : never
