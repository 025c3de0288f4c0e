// What the converting forms make of a node, on each side of a parser.
import type { Frozen, IsUnknown } from '../infer/narrow-to.ts'
import type { NoObject, Primitive } from '../infer/narrow.ts'
import type { Pending } from '../infer/recursive.ts'
import type { TypeOf } from '../infer/type-of.ts'
import type { Textual } from '../infer/under-text.ts'
import type { KindNodes, Spelling } from '../language/kinds.ts'
import type { Parsed } from '../language/mistakes.ts'
import type { SkipAtEnd } from '../language/space.ts'
import type { Token } from '../language/text.ts'
import type { NameStart, WordToken } from '../language/tokens.ts'
import type {
  AllNode,
  DefaultMark,
  DerivedNode,
  PartNode,
  StandIn,
  UnknownNode,
} from '../language/tree.ts'
import type { AnyStandIn, Class } from './meanings.ts'
import type { AnyScope } from './scope.ts'

interface Steps {
  trim: string
  lower: string
  upper: string
  json: unknown
}

/** Reads a word or a `$` that is a step if it stands alone, and gives its output; or `false`. */
export type StepOf<S, P, C extends AnyScope> = [S, P] extends [
  `$${infer Rest}`,
  readonly [infer First, ...infer Left],
]
  ? Run<First, Rest, Left>
  : NameStart<S> extends false
    ? false
    : WordToken<S> extends Token<infer Word, infer Rest>
      ? Word extends keyof C['defined'] | Spelling
        ? C['defined'][Word & keyof C['defined']] extends { probe: unknown }
          ? Word extends Spelling
            ? false
            : Parsed<C['defined'][Word & keyof C['defined']], SkipAtEnd<Rest>, P>
          : false
        : Word extends keyof C['names']
          ? Run<C['names'][Word], Rest, P>
          : Word extends Exclude<keyof Steps, C['keys']>
            ? Parsed<PartNode<Steps[Word]>, SkipAtEnd<Rest>, P>
            : false
      : false

type Cast = NumberConstructor | StringConstructor | BooleanConstructor | { asIntN: unknown }

/** A rule and a schema check, and a class is a mistake. */
type Run<F, Rest, P> = unknown extends F
  ? false
  : [F] extends [(...args: never) => infer T]
    ? [F] extends [{ '~tersetype': unknown } | { '~standard': unknown } | Exclude<Class, Cast>]
      ? [F] extends [Cast]
        ? Parsed<PartNode<T>, SkipAtEnd<Rest>, P>
        : false
      : Parsed<PartNode<T>, SkipAtEnd<Rest>, P>
    : false

/** The input is that of the first step. A step that only checks keeps what is known before it. */
export type Piped<Before, Next, Side> = Side extends 'output'
  ? [Next] extends [{ origin: 'predicate'; probe?: never } | { form: 'not' }]
    ? AllNode<[Before, Next]>
    : DerivedNode<'|>', Before, Next>
  : DerivedNode<'|>', Next, Before>

export type Defaulted<Node, Value, Side> = Side extends 'output'
  ? (undefined extends Value ? Node : Exclude<Node, KindNodes['undefined']>) | DefaultMark
  : Node | KindNodes['undefined']

/** With a `catch`, any input will do. */
export type Caught<Node, Value, Side> = Side extends 'output'
  ? [Value] extends [{ given: infer Given; as: unknown }]
    ? Node | StandIn<Given, 'fallback'>
    : Node | ([Value] extends [Frozen<TypeOf<Node>>] ? never : PartNode<Value>)
  : UnknownNode

/** False only where no value of the type could be the node's input. */
export type Fits<Value, Node, Side> = Side extends 'output'
  ? true
  : MayBe<Value, TypeOf<Side extends 'text' ? Textual<Node> : Node>>

type MayBe<Value, T> = true extends IsUnknown<Value> | IsUnknown<T>
  ? true
  : [Value] extends [AnyStandIn]
    ? true
    : true extends Overlaps<Value, T>
      ? true
      : false

/** A constant may well have the value of an enum, or pass a guard that brands it. */
type Overlaps<Value, T> = Value extends unknown
  ? T extends Pending
    ? true
    : T extends Primitive
      ? Value extends Primitive
        ? [Plain<Value> & Plain<T>] extends [never]
          ? false
          : true
        : false
      : Value extends Primitive | [] | Record<string, never>
        ? Value extends Literally<Value, T>
          ? true
          : false
        : true
  : never

/** The index signature of `{}` does not stand in for any field. */
type Literally<Value, T> = Value extends Primitive
  ? T
  : Value extends []
    ? T
    : T extends NoObject
      ? never
      : T

type Plain<T> = T extends object
  ? T
  : T extends string
    ? `${T}`
    : T extends number
      ? `${T}` extends `${infer Value extends number}`
        ? Value
        : T
      : T

/** A later part that is no shape checks the output, and so tells nothing of the input. */
export type Conjoined<Parts extends unknown[], Side> = Side extends 'check' | 'output'
  ? AllNode<Parts>
  : Parts extends [infer First, ...infer Rest]
    ? false extends IsShape<First>
      ? First
      : AllNode<
          [First, ...{ [K in keyof Rest]: false extends IsShape<Rest[K]> ? UnknownNode : Rest[K] }]
        >
    : UnknownNode

type IsShape<Node> = Node extends { how: '|>' } | { origin: string }
  ? false
  : Node extends { form: 'shape' | 'derived' | 'ref' }
    ? true
    : Node extends { form: 'all'; members: [infer First, ...unknown[]] }
      ? IsShape<First>
      : Node extends { form: 'part'; type: infer T }
        ? T extends NoObject
          ? false
          : true
        : false
