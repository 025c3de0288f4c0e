// The twins of `parseSignature` and `parseLastParameter` in language/parse-text.ts.
import type { AnyScope } from '../resolve/scope.ts'
import type { Parsed, Stop } from './mistakes.ts'
import type { List } from './parse-tuple.ts'
import type { Expression } from './parse.ts'
import type { Skip } from './space.ts'
import type { Signature, TupleNode, UnknownNode } from './tree.ts'

type ParameterList<S, P, C extends AnyScope> = S extends '' | `->${string}`
  ? Parsed<TupleNode<[], never>, S, P>
  : List<S, P, C>

type ReturnPart<S, P, C extends AnyScope> = S extends `->${infer Rest}`
  ? Skip<Rest> extends ''
    ? Parsed<UnknownNode, '', P>
    : Expression<Skip<Rest>, P, C, true>
  : Stop<Skip<S>, P, 'missing-arrow', '', ' Expected "->".'>

export type SignatureRule<S, P, C extends AnyScope> =
  ParameterList<S, P, C> extends Parsed<infer Parameters, infer AtArrow, infer Unused>
    ? ReturnPart<AtArrow, Unused, C> extends Parsed<infer Result, infer Rest, infer Left>
      ? Parsed<Signature<Parameters, Result>, Rest, Left>
      : never
    : never

/** The decorator's last argument, which can cover the rest. */
export type LastParameter<S, C extends AnyScope> =
  Expression<S, [], C, false> extends Parsed<infer Node, `${'' | '\n'}...${infer Rest}`, infer P>
    ? Parsed<Node, Skip<Rest>, P>
    : Expression<S, [], C, false>
