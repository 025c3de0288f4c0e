// Calls in the grammar that mini-type-assert has, each with a value that fits it or nearly does.
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { argumentsOf } from '../aproba/cases.js'

const { constant, constantFrom, oneof, tuple } = fc

/** Each kind that both libraries have: its aliases, and values of it. */
export const KINDS = {
  undefined: ['u un undef', [undefined]],
  null: ['', [null]],
  boolean: ['b bool', [true, false]],
  number: ['n num', [0, -0, -1.5, 11, 1e21, NaN, Infinity]],
  string: ['s str', ['', 'abc', 'ABC', 'a1', 'a/b', 'é "x"\n', 'abc'.repeat(14), '\x7f']],
  symbol: ['sym', [Symbol('a')]],
  function: ['f fn fun func', [() => {}, class {}, async () => {}]],
  array: ['a arr', [[], ['abc', 1], Array(1), runInNewContext('[1]')]],
  arguments: ['arg args', [argumentsOf(1)]],
  regexp: ['r re reg regex', [/a/, runInNewContext('/a/')]],
  date: ['', [new Date(0), new Date(NaN), runInNewContext('new Date(0)')]],
  map: ['m', [new Map(), new Map([['abc', 1]])]],
  set: ['', [new Set([1])]],
  weakmap: ['', [new WeakMap()]],
  weakset: ['', [new WeakSet()]],
  buffer: ['buf', [Buffer.from('a')]],
  object: ['o obj', [{}, { a: 1 }, Object.create(null), Object.create({ a: 1 }), new (class {})()]],
  int8array: ['', [new Int8Array(1)]],
  uint8clampedarray: ['', [new Uint8ClampedArray(1)]],
  uint16array: ['', [new Uint16Array(1)]],
  int32array: ['', [new Int32Array(1)]],
  uint32array: ['', [new Uint32Array(1)]],
  float32array: ['', [new Float32Array(1)]],
  float64array: ['', [new Float64Array(1)]],
}

export const namesOf = (kind) => [kind, ...KINDS[kind][0].split(' ').filter(Boolean)]

/** The original takes these for a string, a number, a boolean and a map. */
export const ORDINARY_OBJECTS = [
  Object('a'),
  Object(1),
  Object(true),
  { [Symbol.toStringTag]: 'Map' },
]

/** The original takes these for objects. */
export const NEW_KINDS = new Map([
  [new Error('a'), 'error'],
  [Promise.resolve(), 'promise'],
  [1n, 'bigint'],
  [new ArrayBuffer(1), 'arraybuffer'],
  [new BigInt64Array(1), 'bigint64array'],
])

const anyValue = constantFrom(
  ...Object.values(KINDS).flatMap(([, values]) => values),
  ...ORDINARY_OBJECTS,
  ...NEW_KINDS.keys(),
)
const mostly = (arbitrary, other) => oneof({ arbitrary, weight: 5 }, other)

// A part is { text, placeholders, values }, where `values` generates what is meant to fit it.
const part = (text, values, ...parts) => ({
  text,
  placeholders: parts.flatMap(({ placeholders }) => placeholders),
  values: mostly(values, anyValue),
})

const kind = mostly(
  constantFrom('string', 'number', 'boolean'),
  constantFrom(...Object.keys(KINDS)),
)
const named = oneof(kind, constantFrom(...Object.keys(KINDS))).chain((name) =>
  constantFrom(...namesOf(name)).map((text) => part(text, constantFrom(...KINDS[name][1]))),
)
const negated = named.map(({ text }) => part(`!${text}`, anyValue))
const regexp = constantFrom(/^[a-z]+$/, /^abc$/i, /\d/, /a\/b/, /b|[<:>$!] /, /^$/m)
const strings = constantFrom(...KINDS.string[1])
const pattern = regexp.map((found) => part(String(found), strings))
const leaf = oneof({ arbitrary: named, weight: 4 }, negated, pattern)
const placeholder = oneof(
  leaf.map((one) => ({ ...one, text: '$', placeholders: [one.text] })),
  regexp.map((found) => ({ ...part('$', strings), placeholders: [found] })),
)
const simple = mostly(leaf, placeholder)

const space = constantFrom('', '', ' ')
const few = (arbitrary) => fc.array(arbitrary, { maxLength: 3 })
const propertyNames = constantFrom('a', 'b', '$c', 'd-e', '0')

const CONTENTS = {
  array: (members) => few(members),
  object: (members) => few(tuple(propertyNames, members)).map(Object.fromEntries),
  map: (members, keys = anyValue) => few(tuple(keys, members)).map((entries) => new Map(entries)),
}

function container(depth) {
  const names = Object.keys(CONTENTS).flatMap((of) => namesOf(of).map((name) => [of, name]))
  return tuple(
    constantFrom(...names),
    fc.option(simple, { freq: 2 }),
    expression(depth),
    space,
  ).map(([[of, name], key, member, gap]) => {
    const text = [name, '<', ...(key ? [key.text, ':'] : []), member.text, '>'].join(gap)
    return part(text, CONTENTS[of](member.values, key?.values), ...(key ? [key] : []), member)
  })
}

function expression(depth) {
  const branch = depth ? oneof(simple, container(depth - 1)) : simple
  const branches = oneof(tuple(branch), fc.array(branch, { minLength: 1, maxLength: 3 }))
  return tuple(branches, space).map(([parts, gap]) => {
    const text = parts.map((one) => one.text).join(`${gap}|${gap}`)
    return part(text, oneof(...parts.map(({ values }) => values)), ...parts)
  })
}

const other = oneof(
  regexp,
  fc.boolean(),
  constantFrom(
    (value) => (value ? 1 : null),
    (value) => typeof value !== 'number' || value <= 10,
  ),
)

/** [value, assertion, name, ...placeholders] */
export const calls = expression(2).chain(({ text, placeholders, values }) => {
  const combined = other.chain((one) => constantFrom(one, [text, one], [one, [text]], [text, text]))
  const call = tuple(values, mostly(constant(text), combined), constantFrom('x', 'opts.a'))
  return call.map((start) => [...start, ...placeholders])
})
