import type {
  ALIASES,
  CLASS_KINDS,
  OTHER_KINDS,
  REFINEMENTS,
  TYPED_ARRAYS,
  TYPEOF_KINDS,
} from '../../language/kinds.ts'
import type { KindNode } from './tree.ts'

type Aliases = typeof ALIASES

type Words<S> = S extends `${infer First} ${infer Rest}` ? [First, ...Words<Rest>] : [S]

type WithAliases<Names, Done extends unknown[] = []> = Names extends readonly [
  infer Name,
  ...infer Rest,
]
  ? WithAliases<Rest, [...Done, Name, ...(Name extends keyof Aliases ? Words<Aliases[Name]> : [])]>
  : Done

type AllNames = [
  ...typeof TYPEOF_KINDS,
  ...typeof OTHER_KINDS,
  ...typeof REFINEMENTS,
  ...typeof CLASS_KINDS,
  ...typeof TYPED_ARRAYS,
]

/** In the order of `NAMES`, which decides between equally good suggestions. */
export type Spellings = WithAliases<AllNames>

/** Every spelling, with the node it stands for. */
export type KindNodes = {
  [Name in AllNames[number] as WithAliases<[Name]>[number] & string]: KindNode<
    Name,
    never,
    never,
    false
  >
}

export type Spelling = keyof KindNodes

export type HasMembers = 'array' | 'arguments' | 'map' | 'set' | 'object' | 'record' | 'promise'

export type HasRange =
  | ('number' | 'integer' | 'finite')
  | ('string' | 'array' | 'arguments' | 'buffer' | 'map' | 'set')
  | (typeof TYPED_ARRAYS)[number]

/** A class that the user's `lib` and `types` may not declare. */
type IfDeclared<Name extends string, Otherwise> =
  typeof globalThis extends Record<Name, { prototype: infer T }> ? T : Otherwise

type NodeBuffer = typeof globalThis extends {
  Buffer: { isBuffer: (value: unknown) => value is infer T }
}
  ? T
  : Uint8Array

/** The type of each name, without members. */
export interface KindTypes {
  undefined: undefined
  null: null
  boolean: boolean
  number: number
  integer: number
  finite: number
  bigint: bigint
  string: string
  symbol: symbol
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- classes pass too
  function: Function
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- all but null and undefined
  any: {}
  object: object
  record: object
  array: unknown[]
  arguments: IArguments
  regexp: RegExp
  date: Date
  error: Error
  promise: Promise<unknown>
  map: Map<unknown, unknown>
  set: Set<unknown>
  weakmap: WeakMap<object, unknown>
  weakset: WeakSet<object>
  buffer: NodeBuffer
  arraybuffer: ArrayBuffer
  int8array: Int8Array
  uint8array: Uint8Array
  uint8clampedarray: Uint8ClampedArray
  int16array: Int16Array
  uint16array: Uint16Array
  int32array: Int32Array
  uint32array: Uint32Array
  float32array: Float32Array
  float64array: Float64Array
  bigint64array: IfDeclared<'BigInt64Array', ArrayBufferView>
  biguint64array: IfDeclared<'BigUint64Array', ArrayBufferView>
}
