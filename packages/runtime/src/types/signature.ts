// The twin of ../signature.ts.
import type { Parsed, Stop } from './mistakes.ts'
import type { List } from './parse-structures.ts'
import type { Expression } from './parse.ts'
import type { Skip } from './text.ts'
import type { Signature, TupleNode, UnknownNode } from './tree.ts'

type ParameterList<S, P> = S extends '' | `->${string}`
  ? Parsed<TupleNode<[], never>, S, P>
  : List<S, P, ''>

type ReturnPart<S, P> = S extends `->${infer Rest}`
  ? Skip<Rest> extends ''
    ? Parsed<UnknownNode, '', P>
    : Expression<Skip<Rest>, P, '', true>
  : Stop<S, P, 'missing-arrow', '', ' Expected "->".'>

export type SignatureRule<S, P> =
  ParameterList<S, P> extends Parsed<infer Parameters, infer AtArrow, infer Unused>
    ? ReturnPart<AtArrow, Unused> extends Parsed<infer Result, infer Rest, infer Left>
      ? Parsed<Signature<Parameters, Result>, Rest, Left>
      : never
    : never

/** The decorator's last argument, which can cover the rest. */
export type LastParameter<S> =
  Expression<S, [], '', false> extends Parsed<infer Node, `...${infer Rest}`, infer P>
    ? Parsed<Node, Skip<Rest>, P>
    : Expression<S, [], '', false>
