// The types of the function that `fnTyper` takes, and of the one that it returns.
import type { IsUnknown, NarrowTo } from '../infer/narrow-to.ts'
import type { Primitive } from '../infer/narrow.ts'
import type { Presumed, WithStandIns } from '../infer/presumed.ts'
import type { TupleType, TypeOf } from '../infer/type-of.ts'
import type { ParseSignature } from '../language/parse-text.ts'
import type { LeavesIn } from '../language/walk.ts'
import type { Stage, Waiting } from '../opaque.ts'

/** Arguments beyond the signature are not checked. */
type ArgumentsOf<List, Beyond extends unknown[]> = List extends {
  members: infer Members
  rest: infer Rest
}
  ? TupleType<Members, [Rest] extends [never] ? Beyond : TypeOf<Rest>[]>
  : never

/** A function that returns nothing has the type `void`, not `undefined`. */
type OrVoid<T> = T extends undefined
  ? T | void
  : T extends Promise<infer U>
    ? Promise<OrVoid<U>>
    : T

/** A method, so that a parameter may be declared narrower than it is checked: `o` as a `User`. */
type Body<Args extends unknown[], Result> =
  { body(...args: Args): Result }['body'] | (abstract new (...args: never) => Result)

/** What a function must be to fit the signature. This types its parameters. */
type Unwrapped<Node> = Node extends { parameters: infer List; result: infer Result }
  ? Body<ArgumentsOf<List, unknown[]>, OrVoid<TypeOf<Result>>>
  : Body<unknown[], unknown>

type IsSame<A, B> =
  (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false

/** The first parameter alone, with its name; nameless where only a rest parameter is left. */
type FirstOf<Own> = Own extends [...infer First extends [unknown], ...unknown[]] ? First : [unknown]

type Renamed<Name, T> = { [K in keyof Name]: T }

export type Tail<List> = List extends [unknown?, ...infer Rest] ? Rest : []

type IsRest<List extends unknown[]> = List[number][] extends List
  ? '0' extends keyof List
    ? false
    : true
  : false

/** Each parameter as checked, unless the function asks for more. */
type Merged<
  Own extends unknown[],
  Args extends unknown[],
  Done extends unknown[] = [],
> = Args extends []
  ? [...Done, ...Own]
  : Own extends []
    ? [...Done, ...Args]
    : [IsRest<Own>, IsRest<Args>] extends [true, true]
      ? [...Done, ...{ [K in keyof Own]: NarrowTo<Own[K], Args[number]> }]
      : Merged<Tail<Own>, Tail<Args>, [...Done, ...Parameter<Own, Args>]>

type Parameter<Own extends unknown[], Args extends unknown[]> =
  Renamed<FirstOf<Required<Own>>, NarrowTo<Own[0], Args[0]>> extends infer One extends unknown[]
    ? [] extends Args
      ? undefined extends Own[0]
        ? Partial<One>
        : [] extends Own
          ? Partial<One>
          : One
      : One
    : never

type IsEnum<T> = [T] extends [string]
  ? string extends T
    ? false
    : `${T}` extends T
      ? false
      : true
  : false

/** The signature's type, unless the function knows more about an object, or returns an enum. */
type Returned<Own, Checked> =
  IsUnknown<Checked> extends true
    ? Own
    : [Own] extends [Primitive | void]
      ? IsEnum<Own> extends true
        ? Own
        : Checked
      : NarrowTo<Own, Checked>

type Rebuilt<F, Args extends unknown[], Result> = (unknown extends ThisParameterType<F>
  ? (...args: Args) => Result
  : (this: ThisParameterType<F>, ...args: Args) => Result) &
  ([keyof F] extends [never] ? unknown : Pick<F, keyof F>)

/** Where the signature adds nothing, the function keeps its type: generics and overloads too. */
type Wrapped<F, Node> = Node extends { parameters: infer List; result: infer Checked }
  ? F extends (...args: infer Own) => infer OwnResult
    ? [Merged<Own, ArgumentsOf<List, []>>, Returned<OwnResult, TypeOf<Checked>>] extends [
        infer Args extends unknown[],
        infer Result,
      ]
      ? IsSame<[Args, Result], [Own, OwnResult]> extends true
        ? F
        : Rebuilt<F, Args, Result> extends infer Plain
          ? Plain
          : never
      : never
    : F
  : F

/** `body` is what generic code may pass for the signature, and `call` how it may call the result. */
type Presumptions<Node, F> = Node extends { parameters: infer List; result: infer Result }
  ? Presumed<List, 'check'> extends infer Args extends unknown[]
    ? {
        body: Body<Args, Presumed<Result, 'check'>>
        call: (...args: Args) => F extends (...args: never) => infer Own ? Own : unknown
      }
    : never
  : { body: Body<unknown[], unknown>; call: unknown }

type Presuming<Text, P, F, Given = WithStandIns<P, { this: unknown }>> = Given extends unknown
  ? Presumptions<ParseSignature<Text, Given>, F>
  : never

/** Generic for as long as a parameter or the result is. */
type Ends<F> = F extends (...args: infer Args) => infer Result
  ? Waiting<Args> | Waiting<Result> | { [K in keyof Args]: Waiting<Args[K]> }[number]
  : never

interface Stages<in out F, in out Text, in out P> {
  presumed: 'presumed'
  real: Stage<LeavesIn<ParseSignature<Text, P>>, Ends<Wrapped<F, ParseSignature<Text, P>>>>
}

type StageOf<F, Text, P> = Stages<F, Text, P>[Stage<F, Text, P>]

/** What `fnTyper` takes for a signature. */
export type BodyFor<Text, P> = (Text extends unknown
  ? { real: Unwrapped<ParseSignature<Text, P>>; presumed: Presuming<Text, P, never>['body'] }
  : never)[StageOf<never, Text, P>]

/** What `fnTyper` returns for a function of type `F`; you see it only in generic code. */
export type Typed<F, Text, P = readonly []> = {
  real: Wrapped<F, ParseSignature<Text, P>>
  presumed: F & Presuming<Text, P, F>['call']
}[StageOf<F, Text, P>]
