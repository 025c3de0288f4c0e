import type { End, Parsed } from './mistakes.ts'
import type { Opaque } from './opaque.ts'
import type { Expression } from './parse.ts'
import type { LastParameter, SignatureRule } from './signature.ts'
import type { CanParse, Skip } from './text.ts'
import type { UnknownNode } from './tree.ts'

type Rule = 'expression' | 'signature' | 'lastParameter'

type Whole<Text, Result> =
  Result extends Parsed<infer Node, infer Rest, infer P> ? End<Text, Node, Rest, P> : never

/** The only way into the parser. */
interface Rules<in out Text, in out P, in out Depth extends string, in out Awaits> extends Opaque {
  expression: Whole<Text, Expression<Skip<Text>, P, Depth, Awaits>>
  signature: Whole<Text, SignatureRule<Skip<Text>, P>>
  lastParameter: Whole<Text, LastParameter<Skip<Text>>>
  unreadable: UnknownNode
}

/** The tree of a whole text, a `Mistake`, or an `UnknownNode`. */
export type ParseText<
  Start extends Rule,
  Text extends string,
  P,
  Depth extends string = '',
  Awaits = false,
> = Rules<`${Text}`, P, Depth, Awaits>[[Text] extends [never]
  ? keyof Opaque
  : CanParse<`${Text}`> extends true
    ? Start
    : 'unreadable']

export type ParseSignature<Text, P> = Text extends string ? ParseText<'signature', Text, P> : never
