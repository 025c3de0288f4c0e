import type { Spelling } from '../language/kinds.ts'
import type { Tenfold } from '../language/text.ts'
import type { IsUnion } from '../unions.ts'
import type { BuiltInWord } from './built-ins.ts'

/** No names, or no definitions. */
export type None = unknown

/** Of the depth that is allowed. */
type HalfWay = Tenfold<'.'>

/**
 * What the words of a text can refer to, and how deep the parser is in it. `Keys` are the given
 * words, or `string` if any word may be one. `Names` has their values and `Defined` the nodes of
 * definitions. `Depth` has a dot for each open level. `Side` is 'check', or for a parser 'output',
 * 'input', or 'text' for the input behind a `~`.
 */
export interface Scope<
  in out Keys,
  in out Names,
  in out Defined,
  in out Depth extends string,
  in out Side,
> {
  keys: Keys
  names: Names
  defined: Defined
  depth: Depth
  side: Side
  /** A kind that is also a given word is a mistake. */
  kinds: string extends Keys ? Spelling : Exclude<Spelling, Keys>
  inner: Scope<Keys, Names, Defined, `${Depth}.`, Side>
  /** Behind a `~`. */
  text: Scope<Keys, Names, Defined, Depth, Side extends 'input' ? 'text' : Side>
  /** For a string that is given for `$`. */
  bare: Bare<Side, Depth>
  /** Fails at any given word. Nearly all scopes share this one, and with it what was parsed in it. */
  plain: Scope<
    Keys & (string extends Keys ? BuiltInWord : BuiltInWord | Spelling),
    None,
    None,
    Depth extends `${HalfWay}${string}` ? Depth : HalfWay,
    Side
  >
  check: Scope<Keys, Names, Defined, Depth, 'check'>
}

export interface AnyScope {
  keys: unknown
  names: unknown
  defined: unknown
  depth: string
  side: unknown
  text: AnyScope
  kinds: Spelling
  inner: AnyScope
  bare: AnyScope
  plain: AnyScope
  check: AnyScope
}

export type Bare<Side, Depth extends string = ''> = Scope<never, None, None, Depth, Side>

/** The scope with these definitions too. */
export type Defining<C extends AnyScope, Defined> = Scope<
  C['keys'] | keyof Defined,
  C['names'],
  Defined,
  C['depth'],
  C['side']
>

export type StandardSchema = {
  readonly '~standard': { readonly version: 1; readonly validate: (value: unknown) => unknown }
}

export type NoNames =
  | string
  | boolean
  | RegExp
  | readonly unknown[]
  | { prototype: unknown }
  | { '~standard': unknown }
  | ((...args: never) => unknown)

/** The scope that a names object gives. With no key known, any word may be a name. */
export type ScopeWith<Names, Side> = [keyof Names] extends [never]
  ? Open<Side>
  : true extends IsUnion<Names>
    ? Open<Side>
    : unknown extends Names
      ? Open<Side>
      : Scope<keyof Names & string, Names, None, '', Side>

type Open<Side> = Scope<string, Record<string, unknown>, None, '', Side>

export type ScopeOf<P, Side> = P extends readonly []
  ? Bare<Side>
  : P extends readonly [infer First, ...unknown[]]
    ? unknown extends First
      ? Open<Side>
      : [First] extends [NoNames]
        ? Bare<Side>
        : ScopeWith<First, Side>
    : [P[keyof P & number]] extends [NoNames | undefined]
      ? unknown extends P[keyof P & number]
        ? Open<Side>
        : Bare<Side>
      : Open<Side>

/** The placeholders that are left for `$`. */
export type OperandsOf<P> = P extends readonly [infer First, ...infer Rest]
  ? unknown extends First
    ? P
    : [First] extends [NoNames]
      ? P
      : [Extract<First, NoNames>] extends [never]
        ? [keyof First] extends [never]
          ? unknown[]
          : Rest
        : unknown[]
  : P
