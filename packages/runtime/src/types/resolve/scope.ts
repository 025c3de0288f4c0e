import type { Spelling } from '../language/kinds.ts'
import type { IsUnion } from '../unions.ts'
import type { BuiltInWord } from './built-ins.ts'

/** No names, or no definitions. */
export type None = unknown

/**
 * What the words of a text can refer to, and how deep the parser is in it. `Keys` are the given
 * words, or `string` if any word may be one. `Names` has their values and `Defined` the nodes of
 * definitions. `Depth` has a dot for each open level.
 */
export interface Scope<in out Keys, in out Names, in out Defined, in out Depth extends string> {
  keys: Keys
  names: Names
  defined: Defined
  depth: Depth
  /** A kind that is also a given word is a mistake. */
  kinds: string extends Keys ? Spelling : Exclude<Spelling, Keys>
  inner: Scope<Keys, Names, Defined, `${Depth}.`>
  /** For a string that is given for `$`. */
  bare: Bare<Depth>
  /** Fails at any given word. Nearly all scopes share this one, and with it what was parsed in it. */
  plain: Scope<
    Keys & (string extends Keys ? BuiltInWord : BuiltInWord | Spelling),
    None,
    None,
    Depth
  >
}

export interface AnyScope {
  keys: unknown
  names: unknown
  defined: unknown
  depth: string
  kinds: Spelling
  inner: AnyScope
  bare: AnyScope
  plain: AnyScope
}

export type Bare<Depth extends string = ''> = Scope<never, None, None, Depth>

/** The scope with these definitions too. */
export type Defining<C extends AnyScope, Defined> = Scope<
  C['keys'] | keyof Defined,
  C['names'],
  Defined,
  C['depth']
>

export interface StandardSchema {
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
export type ScopeWith<Names> = [keyof Names] extends [never]
  ? Open
  : true extends IsUnion<Names>
    ? Open
    : unknown extends Names
      ? Open
      : Scope<keyof Names & string, Names, None, ''>

type Open = Scope<string, Record<string, unknown>, None, ''>

export type ScopeOf<P> = P extends readonly []
  ? Bare
  : P extends readonly [infer First, ...unknown[]]
    ? unknown extends First
      ? Open
      : [First] extends [NoNames]
        ? Bare
        : ScopeWith<First>
    : [P[keyof P & number]] extends [NoNames | undefined]
      ? unknown extends P[keyof P & number]
        ? Open
        : Bare
      : Open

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
