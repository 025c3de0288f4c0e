// The types of the function that `fnTyper` takes, and of the one that it returns.
import type { IsUnknown, NarrowTo } from '../infer/narrow-to.ts'
import type { Primitive } from '../infer/narrow.ts'
import type { TupleType, TypeOf } from '../infer/type-of.ts'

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
export type Unwrapped<Node> = Node extends { parameters: infer List; result: infer Result }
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

/** The signature's type, unless the function knows more about an object. */
type Returned<Own, Checked> =
  IsUnknown<Checked> extends true
    ? Own
    : [Own] extends [Primitive | void]
      ? Checked
      : NarrowTo<Own, Checked>

type Rebuilt<F, Args extends unknown[], Result> = (unknown extends ThisParameterType<F>
  ? (...args: Args) => Result
  : (this: ThisParameterType<F>, ...args: Args) => Result) &
  ([keyof F] extends [never] ? unknown : Pick<F, keyof F>)

/** Where the signature adds nothing, the function keeps its type: generics and overloads too. */
export type Wrapped<F, Node> = Node extends { parameters: infer List; result: infer Checked }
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
