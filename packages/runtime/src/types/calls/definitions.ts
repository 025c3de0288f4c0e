// The types of the parameters and the result of `types`.
import type { Presumption } from '../infer/presumed.ts'
import type { UnknownNode } from '../language/tree.ts'
import type { LeavesIn } from '../language/walk.ts'
import type { Opaque, Stage } from '../opaque.ts'
import type { Solved, Sketched } from '../resolve/group.ts'
import type { AnyScope, Bare, ScopeWith } from '../resolve/scope.ts'
import type { Schema } from '../schema.ts'
import type { Assertion, Inferring, MessageOf, Single } from './arguments.ts'
import type { InputOf, Predicate, Probing, UsesInAssertion } from './inline-predicates.ts'

type ScopeFor<Names, Side> = [Names] extends [undefined] ? Bare<Side> : ScopeWith<Names, Side>

interface Solutions<in out D, in out C extends AnyScope> extends Opaque {
  nodes: Solved<D, C>
  leaves: LeavesIn<Sketched<D, C>>
}

type NodesOf<D, Names, Side, What extends 'nodes' | 'leaves' = 'nodes'> = Solutions<
  D,
  ScopeFor<Names, Side>
>[[D[keyof D], ScopeFor<Names, Side>] extends [never, never] ? keyof Opaque : What]

type NodeOf<D, Name, Names, Side> =
  NodesOf<D, Names, Side> extends infer Nodes
    ? Name extends keyof Nodes
      ? Nodes[Name]
      : UnknownNode
    : never

type TypeOfDefinition<D, Name, Names, Side> =
  NodeOf<D, Name, Names, Side> extends { type: infer T } ? T : unknown

interface Outcome<in out D, in out Name, in out Names, in out Side> {
  real: TypeOfDefinition<D, Name, Names, Side>
  presumed: Presumption<
    D[Name & keyof D],
    [Names] extends [undefined] ? [] : [Names],
    Side,
    Defined<D, Name, Names, Side>,
    { [Other in keyof D]: Schema<Defined<D, Other, Names, Side>> }
  >
}

interface Stages<in out D, in out Name, in out Names, in out Side> {
  presumed: 'presumed'
  real: Stage<NodesOf<D, Names, Side, 'leaves'>, TypeOfDefinition<D, Name, Names, Side>>
}

/** The type of one of the definitions of `types` or `parsers`; you see it only in generic code. */
export type Defined<D, Name, Names = undefined, Side = 'check'> = Outcome<
  D,
  Name,
  Names,
  Side
>[Stages<D, Name, Names, Side>[Stage<D, Name, Names>]]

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
type Steps<Heads, Name, Names, Side> = readonly Assertion<Defined<Heads, Name, Names, Side>>[]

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
