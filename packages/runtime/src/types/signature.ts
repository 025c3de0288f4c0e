// The twin of ../signature.ts.
import type { End, Parsed, Stop } from './mistakes.ts'
import type { List } from './parse-structures.ts'
import type { Expression } from './parse.ts'
import type { CanParse, Skip } from './text.ts'
import type { Signature, TupleNode, UnknownNode } from './tree.ts'

type ParameterList<S, P> = S extends '' | `->${string}`
  ? Parsed<TupleNode<[], never>, S, P>
  : List<S, P, ''>

type ReturnPart<S, P> = S extends `->${infer Rest}`
  ? Skip<Rest> extends ''
    ? Parsed<UnknownNode, '', P>
    : Expression<Skip<Rest>, P, '', true>
  : Stop<S, P, 'missing-arrow', '', ' Expected "->".'>

/** A `Signature`, a `Mistake`, or for a text that is not known, an `UnknownNode`. */
export type ParseSignature<Text, P> = Text extends string
  ? CanParse<Text> extends true
    ? ParameterList<Skip<`${Text}`>, P> extends Parsed<infer Parameters, infer S, infer Unused>
      ? ReturnPart<S, Unused> extends Parsed<infer Node, infer Rest, infer Left>
        ? End<`${Text}`, Signature<Parameters, Node>, Rest, Left>
        : never
      : never
    : UnknownNode
  : UnknownNode

/** The decorator's last argument, which can cover the rest. */
export type ParseLastParameter<Text extends string> =
  CanParse<Text> extends true
    ? Expression<Skip<`${Text}`>, [], '', false> extends Parsed<infer Node, infer Rest, infer P>
      ? End<`${Text}`, Node, Rest extends `...${infer After}` ? Skip<After> : Rest, P>
      : never
    : UnknownNode
