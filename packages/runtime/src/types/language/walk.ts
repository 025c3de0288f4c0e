// Walks over a tree, level by level: a union of nodes is one level, and costs no depth.
import type { Waiting } from '../opaque.ts'
import type { RefNode } from './tree.ts'

/** The nodes that check the same value as this one. */
type Beside<Node> = Node extends { form: 'all'; members: infer Members extends unknown[] }
  ? Members[number]
  : Node extends { form: 'not'; member: infer Member }
    ? Member
    : Node extends { form: 'derived'; from: infer From; other: infer Other }
      ? From | Other
      : never

/** The nodes that check a part of its value. */
type Within<Node> = Node extends { form: 'kind'; key: unknown; member: unknown }
  ? Node['key' | 'member']
  : Node extends { fields: { member: unknown }[] }
    ? Node['fields'][number]['member']
    : Node extends { members: infer Members extends unknown[]; rest: infer Rest }
      ? Members[number] | Rest
      : Node extends { parameters: infer List; result: infer Result }
        ? List | Result
        : never

type Childless = { form: 'part' | 'whole' } | { form: 'kind'; member: never }

export type ChildrenOf<Node> = Node extends Childless ? never : Beside<Node> | Within<Node>

type AnyRef = RefNode<unknown, unknown>

/** Every reference in the tree. */
export type RefsIn<Node, Found = never> = [Node] extends [never]
  ? Found
  : RefsIn<ChildrenOf<Node>, Found | Extract<Node, AnyRef>>

/** The references that are reached without entering the value. */
export type RefsAtTop<Node, Found = never> = [Node] extends [never]
  ? Found
  : RefsAtTop<Beside<Node>, Found | Extract<Node, AnyRef>>

/** Generic for as long as a type in the tree is. */
export type LeavesIn<Node, Found = never> = [Node] extends [never]
  ? Found
  : LeavesIn<ChildrenOf<Node>, Found | Leaf<Node>>

type Leaf<Node> = Node extends { type: unknown } ? Waiting<Node['type']> : never

export type NameOf<Ref> = Ref extends RefNode<infer Name, unknown> ? Name : never
