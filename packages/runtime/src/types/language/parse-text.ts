import type { MayBeAbsent } from '../infer/type-of.ts'
import type { Opaque } from '../opaque.ts'
import type { BuiltInWord } from '../resolve/built-ins.ts'
import type { Templates, Tied } from '../resolve/group.ts'
import type { AnyScope, Defining, None, OperandsOf, Scope, ScopeOf } from '../resolve/scope.ts'
import type { KindNodes } from './kinds.ts'
import type { Circular, End, First, MistakeIn, Parsed } from './mistakes.ts'
import type { Expression } from './parse.ts'
import type { LastParameter, SignatureRule } from './signature.ts'
import type { SkipAtStart, TakesComments } from './space.ts'
import type { CanParse } from './text.ts'
import type { Mistake, RefNode, UnknownNode } from './tree.ts'
import type { RefsAtTop, RefsIn } from './walk.ts'

type Entry = 'expression' | 'signature' | 'lastParameter'

type This<Refs> = Extract<Refs, RefNode<'this', unknown>>

/** `Source` is the text, and `S` what is parsed for it. */
type Reading<Start, Source, S, P, C extends AnyScope, Awaits> =
  (
    Start extends 'expression'
      ? Expression<SkipAtStart<S>, P, C, Awaits>
      : Start extends 'signature'
        ? SignatureRule<SkipAtStart<S>, P, C>
        : LastParameter<SkipAtStart<S>, C>
  ) extends Parsed<infer Node, infer Rest, infer Left>
    ? End<Source, Node, Rest, Left>
    : never

/** A slash also means "or" and opens a pattern, so a text with a comment can have two readings. */
type Read<
  Start,
  Text,
  P,
  C extends AnyScope,
  Awaits,
> = Text extends `${string}${'//' | '/*'}${string}`
  ? Choice<
      Reading<Start, Text, Text, P, C, Awaits>,
      Reading<Start, Text, `${Text}${TakesComments}`, P, C, Awaits>,
      Text extends `${string}${'\n' | '\r' | ';'}${string}`
        ? Mistake<''>
        : Reading<
            Start,
            Text,
            Text,
            P,
            Scope<BuiltInWord, None, None, C['depth'], C['side']>,
            Awaits
          >
    >
  : Reading<Start, Text, Text, P, C, Awaits>

/**
 * `Terse` is the plain reading if it needs no name, `;` or line break, and then that one stands.
 * Where both are right otherwise, it may depend on a pattern that only the real parser can judge.
 */
type Choice<Plain, Commented, Terse> = [Plain] extends [Mistake<unknown>]
  ? Commented
  : [Commented] extends [Mistake<unknown>]
    ? Plain
    : [Terse] extends [Mistake<unknown>]
      ? [Plain, Commented] extends [Commented, Plain]
        ? Commented
        : UnknownNode
      : Plain

/** The text's node with `this` filled in. If it takes undefined, a field that names it is optional. */
type Recursing<
  Start,
  Text,
  P,
  C extends AnyScope,
  Awaits,
  Node = Read<Start, Text, P, C, Awaits>,
> = Text extends `${string}this${string}`
  ? [This<RefsIn<Node>>] extends [never]
    ? Node
    : [This<RefsAtTop<Node>>] extends [never]
      ? Tied<
          'this',
          Templates<{
            this: true extends MayBeAbsent<Node> ? Read<Start, Text, P, Absent<C>, Awaits> : Node
          }>
        >
      : Circular<Text, This<RefsAtTop<Node>>>
  : Node

type Absent<C extends AnyScope> = Defining<
  C,
  C['defined'] & { this: RefNode<'this', string> | KindNodes['undefined'] }
>

type WithoutThis<Text, Node> = Text extends `${string}this${string}`
  ? [This<RefsIn<Node>>] extends [never]
    ? Node
    : MistakeIn<
        Text,
        First<This<RefsIn<Node>>>,
        'misplaced-this',
        '',
        ' A signature is no type: name a schema.'
      >
  : Node

/** The only way into the parser. */
interface Rules<in out Text, in out P, in out C extends AnyScope, in out Awaits> extends Opaque {
  expression: Recursing<'expression', Text, P, C, Awaits>
  signature: WithoutThis<Text, Read<'signature', Text, P, C, false>>
  lastParameter: Recursing<'lastParameter', Text, P, C, Awaits>
  unreadable: UnknownNode
}

/** The tree of a whole text, a `Mistake`, or an `UnknownNode`. */
export type ParseText<
  Start extends Entry,
  Text extends string,
  P,
  C extends AnyScope,
  Awaits = false,
> = Rules<`${Text}`, P, C, Awaits>[[Text] extends [never]
  ? keyof Opaque
  : CanParse<`${Text}`> extends true
    ? [C] extends [never]
      ? keyof Opaque
      : Start
    : 'unreadable']

export type ParseSignature<Text, P> = Text extends string
  ? ParseText<'signature', Text, OperandsOf<P>, ScopeOf<P, 'check'>>
  : never
