// The types of the parameters and the result of `types`.
import type { UnknownNode } from '../language/tree.ts'
import type { Opaque } from '../opaque.ts'
import type { Solved } from '../resolve/group.ts'
import type { AnyScope, Bare, ScopeWith } from '../resolve/scope.ts'
import type { Assertion, Inferring, MessageOf, Single } from './arguments.ts'
import type { InputOf, Predicate, Probing, UsesInAssertion } from './inline-predicates.ts'

type ScopeFor<Names, Side> = [Names] extends [undefined] ? Bare<Side> : ScopeWith<Names, Side>

interface Solutions<in out D, in out C extends AnyScope> extends Opaque {
  nodes: Solved<D, C>
}

type NodesOf<D, Names, Side> = Solutions<D, ScopeFor<Names, Side>>[[
  D[keyof D],
  ScopeFor<Names, Side>,
] extends [never, never]
  ? keyof Opaque
  : 'nodes']

type NodeOf<D, Name, Names, Side> =
  NodesOf<D, Names, Side> extends infer Nodes
    ? Name extends keyof Nodes
      ? Nodes[Name]
      : UnknownNode
    : never

export type TypeOfDefinition<D, Name, Names, Side = 'check'> =
  NodeOf<D, Name, Names, Side> extends { type: infer T } ? T : unknown

type Messages<D, Names, Side> = { [Name in keyof D]: MessageOf<NodeOf<D, Name, Names, Side>> }

type IsValid<D, Names, Side> = [Messages<D, Names, Side>[keyof D]] extends [never] ? 'valid' : never

type Mistaken<D, Found> = [Found[keyof Found]] extends [never]
  ? never
  : {
      [Name in keyof D]: [Found[Name & keyof Found]] extends [never]
        ? unknown
        : Found[Name & keyof Found]
    }

type HeadsOf<Heads> = {
  [Name in keyof Heads]: Heads[Name] | readonly [Heads[Name], ...never[]]
}

/** As for an assertion, a lookup accepts what is still generic. */
export type DefinitionsArgument<D, Names, Heads, Side = 'check'> =
  | Inferring<D>
  | Inferring<D, HeadsOf<Heads>>
  | NoInfer<{ valid: D }[IsValid<D, Names, Side>] | Mistaken<D, Messages<D, Names, Side>>>

/** An alias of an array is worked out only when it is needed. */
type Steps<Heads, Name, Names, Side> = readonly Assertion<
  TypeOfDefinition<Heads, Name, Names, Side>
>[]

/** A predicate in an array gets what the first assertion there leaves. */
export type DefinitionsFor<Heads, Names, Side = 'check'> = object & {
  [Name in keyof Heads]: Single<unknown> | Steps<Heads, Name, Names, Side>
}

export type NamesFor<Heads, Keys extends PropertyKey, Names, Side = 'check'> = readonly [
  names?:
    | object
    | undefined
    | (object & {
        [Name in Keys]: Predicate<
          InputOf<
            Name,
            UsesInAssertion<
              unknown,
              Heads[keyof Heads],
              Probing<Names, Side, NodesOf<Heads, Names, Side>>
            >
          >
        >
      }),
]
