// The table of kinds. A compiled program bundles its first two lists, to name the kind of a bad value.

/** Typed arrays, known by their class like the rest of `CLASS_KINDS`. */
export const TYPED_ARRAYS = [
  'int8array',
  'uint8array',
  'uint8clampedarray',
  'int16array',
  'uint16array',
  'int32array',
  'uint32array',
  'float32array',
  'float64array',
  'bigint64array',
  'biguint64array',
] as const

/** Kinds known by the built-in class of the same name on the prototype chain. */
export const CLASS_KINDS = [
  'regexp',
  'date',
  'error',
  'promise',
  'map',
  'set',
  'weakmap',
  'weakset',
  'arraybuffer',
] as const

/** Kinds that `typeof` alone tells. */
export const TYPEOF_KINDS = [
  'string',
  'number',
  'boolean',
  'function',
  'undefined',
  'symbol',
  'bigint',
] as const

/** Kinds with a test of their own. */
export const OTHER_KINDS = ['null', 'array', 'arguments', 'buffer', 'object'] as const

/** Names that stand where a kind does, but are no value's kind. */
export const REFINEMENTS = ['integer', 'finite', 'any', 'record'] as const

export type Kind =
  | (typeof TYPED_ARRAYS)[number]
  | (typeof CLASS_KINDS)[number]
  | (typeof TYPEOF_KINDS)[number]
  | (typeof OTHER_KINDS)[number]

export type Name = Kind | (typeof REFINEMENTS)[number]

export const ALIASES = {
  undefined: 'u un undef',
  boolean: 'b bool',
  number: 'n num',
  string: 's str',
  symbol: 'sym',
  function: 'f fn fun func',
  array: 'a arr',
  arguments: 'arg args',
  regexp: 'r re reg regex',
  date: 'd',
  error: 'e',
  promise: 'p',
  map: 'm',
  buffer: 'buf',
  object: 'o obj',
  integer: 'i int',
} as const satisfies Partial<Record<Name, string>>

/** Every spelling, with the name it stands for. */
export const NAMES: ReadonlyMap<string, Name> = /* @__PURE__ */ ((): Map<string, Name> =>
  new Map(
    [TYPEOF_KINDS, OTHER_KINDS, REFINEMENTS, CLASS_KINDS, TYPED_ARRAYS]
      .flat()
      .flatMap((name) =>
        `${name} ${ALIASES[name as keyof typeof ALIASES] ?? name}`
          .split(' ')
          .map((spelling): [string, Name] => [spelling, name]),
      ),
  ))()

/** The kind that every value accepted by a name has. `any` has none. */
export function baseKind(name: Name): Kind | 'any' {
  if (name === 'integer' || name === 'finite') return 'number'
  return name === 'record' ? 'object' : name
}

/** Whether `name<X>` means something. */
export function hasMembers(name: Name): boolean {
  return /^(array|arguments|map|set|object|record|promise)$/.test(name)
}

/** What a range on this name bounds, if it can have one. */
export function measureOf(name: Name): 'value' | 'size' | 'length' | undefined {
  if (baseKind(name) === 'number') return 'value'
  if (name === 'map' || name === 'set') return 'size'
  if (/array$|^(string|arguments|buffer)/.test(name)) return 'length'
}
