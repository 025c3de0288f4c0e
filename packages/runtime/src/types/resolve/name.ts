// A word that is no kind: a definition, a given name, or a built-in that a given name would replace.
import type { KindNodes, KindTypes, Spelling } from '../language/kinds.ts'
import type { Guess, Parsed, Show, Stop } from '../language/mistakes.ts'
import type { SkipAtEnd } from '../language/space.ts'
import type { StartingWith, Token } from '../language/text.ts'
import type { NameStart, WordToken } from '../language/tokens.ts'
import type { RefNode } from '../language/tree.ts'
import type { Placeholder } from './assertion.ts'
import type { BuiltIn, BuiltInWord, Class, Spelled } from './built-ins.ts'
import type { AnyStandIn, InstanceNode, Meaning } from './meanings.ts'
import type { AnyScope } from './scope.ts'

export type Suffix = StartingWith<'<' | '('>

/** `At` is the text from the word on, and `S` the text behind it. */
export type ResolveName<
  Word extends string,
  At,
  S,
  P,
  C extends AnyScope,
  Awaits,
> = Word extends Spelling
  ? Reserved<Word, At, P>
  : IsBuiltIn<Word, S, C> extends true
    ? Word extends 'this'
      ? Alone<RefNode<'this', At>, Word, S, P>
      : BuiltIn<Word, At, S, P, C, Awaits>
    : Word extends keyof C['defined']
      ? Alone<Placed<C['defined'][Word], At>, Word, S, P>
      : Word extends keyof C['names']
        ? Named<Meaning<ValueOf<Word, C>, C['side']>, Word, At, S, Unsure<P, C>>
        : UnknownWord<Word, At, P, C, true>

/** Where any word may be a name, a built-in shows itself by what follows it. */
type IsBuiltIn<Word, S, C extends AnyScope> = Word extends BuiltInWord
  ? Word extends C['keys']
    ? [string, S] extends [C['keys'], Suffix]
      ? Word extends keyof C['defined']
        ? false
        : true
      : false
    : true
  : false

/** Under an index signature, a built-in's word may or may not have been given. */
type ValueOf<Word, C extends AnyScope> = [string, Word] extends [C['keys'], BuiltInWord]
  ? unknown
  : C['names'][Word & keyof C['names']]

/** If a placeholder of unknown type holds names, it is not the one for the next `$`. */
type Unsure<P, C extends AnyScope> = [string, P] extends [
  C['keys'],
  readonly [unknown, ...unknown[]],
]
  ? unknown extends P[keyof P & '0']
    ? unknown[]
    : P
  : P

type Placed<Node, At> = Node extends RefNode<infer Name, unknown> ? RefNode<Name, At> : Node

interface Remedies<Word extends string> {
  'undefined-name': ' Its value is undefined: look for a cycle of imports.'
  'missing-instanceof': ` Write "instanceof ${Word}".`
  'unusable-name': ' Expected a schema, a pattern, a predicate, a constant or a list of constants.'
}

type Named<Found, Word extends string, At, S, P> = [Found] extends [keyof Remedies<Word>]
  ? Stop<
      At,
      P,
      Found,
      Found extends 'missing-instanceof' ? ` before the class ${Show<Word>}` : ` ${Show<Word>}`,
      Remedies<Word>[Found]
    >
  : Alone<Found, Word, S, P>

/** A name takes neither members nor a range. */
type Alone<Node, Word extends string, S, P> = S extends Suffix
  ? S extends `<${string}`
    ? Stop<
        S,
        P,
        'unexpected-members',
        ` on ${Word}`,
        ' Names take no type arguments: write a function that makes the schema.'
      >
    : Stop<S, P, 'unexpected-range', ` on ${Word}`>
  : Parsed<Node, S, P>

type Reserved<Word extends Spelling, At, P> = Stop<
  At,
  P,
  'reserved-name',
  ` ${Show<Word>}`,
  ` It means ${KindNodes[Word]['name']}: give yours another name.`
>

type UnknownWord<Word extends string, At, P, C extends AnyScope, AmongBuiltIns> = Stop<
  At,
  P,
  'unknown-type',
  ` ${Show<Word>}`,
  Guess<Word, C['keys'], AmongBuiltIns>
>

/** Reads a name where only a given one can stand, and gives its value. */
export type Given<S, P, C extends AnyScope, Sort extends keyof Sorts> =
  WordToken<S> extends Token<infer Word extends string, infer Rest>
    ? Word extends keyof C['names']
      ? Word extends Exclude<Spelling, C['kinds']>
        ? Reserved<Word, S, P>
        : Sorted<C['names'][Word], Word, S, SkipAtEnd<Rest>, Unsure<P, C>, Sorts[Sort]>
      : UnknownWord<Word, S, P, C, false>
    : never

interface Sort<Type, Reason, Wanted> {
  type: Type
  code: Reason
  wanted: Wanted
}

interface Sorts {
  class: Sort<KindTypes['function'] | { prototype: unknown }, 'invalid-class', 'a class'>
  bound: Sort<number, 'invalid-bound', 'a number'>
  fallback: Sort<unknown, 'unusable-name', 'a value'>
  message: Sort<string, 'unusable-name', 'a string'>
}

type Sorted<
  Value,
  Word extends string,
  At,
  S,
  P,
  Wanted extends Sorts[keyof Sorts],
> = unknown extends Value
  ? Parsed<unknown, S, P>
  : [Value] extends [undefined]
    ? Named<'undefined-name', Word, At, S, P>
    : true extends MayFit<Value, Wanted['type'] | AnyStandIn>
      ? Parsed<Exclude<Value, undefined>, S, P>
      : Stop<At, P, Wanted['code'], ` ${Show<Word>}`, ` Expected ${Wanted['wanted']}.`>

type MayFit<Value, Wanted> = Value extends Wanted ? true : Wanted extends Value ? true : false

/** Takes the text behind `instanceof`. A built-in class that is not given is its kind. */
export type Instance<S, P, C extends AnyScope> =
  NameStart<S> extends true
    ? WordToken<S> extends Token<infer Word extends Exclude<Class, C['keys']>, infer Rest>
      ? Parsed<Spelled[Word], SkipAtEnd<Rest>, P>
      : Instances<Given<S, P, C, 'class'>>
    : Instances<Placeholder<S, P>>

type Instances<Result> =
  Result extends Parsed<infer Owner, infer Rest, infer P>
    ? Parsed<InstanceNode<Owner>, Rest, P>
    : never
