import fc from 'fast-check'

// A case is `{ spec, value }`. The spec is plain data, so that two libraries can each build it.
// The value mostly fits, since a value drawn on its own would fail at the top of every spec.

export class Point {
  x = 1
}

export const KEYS = ['a', 'b', 'c', 'd']
export const key = fc.constantFrom(...KEYS)

export function argumentsOf() {
  return arguments
}

/** Makes each value afresh, because a message marks an object that it meets twice. */
export const fresh = (...makers) => fc.constantFrom(...makers).map((make) => make())

export const primitive = fc.constantFrom(
  ...[undefined, null, true, false, 0, -0, 1, 5, 2.5, -3, NaN, Infinity, '', 'a', 'b', '5', '`"\n'],
)

export const ordinary = fc.oneof(
  primitive,
  fresh(
    () => Symbol('s'),
    () => [],
    () => [1, 'a', null],
    () => Object.assign([], { 1: 'after a hole' }),
    () => ({}),
    () => ({ a: 1, b: { c: ['x'] } }),
    () => ({ length: 1 }),
    () => Object.create({ a: 'inherited' }),
    () => () => {},
    () => Object.assign(function named() {}, { a: 1 }),
    () => new Point(),
    () => new Date(0),
    () => /a/,
    () => new Error('e'),
    () => new Map([['k', 'v']]),
    () => new Set([{}]),
    () => new String('boxed'),
    () => argumentsOf(1, 2),
  ),
)

export const leaf = (spec, value) => fc.record({ spec: fc.constant(spec), value })

const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 })

export const oneOf = (item) =>
  few(item).map((values) => ({ spec: { name: 'oneOf', values }, value: values.at(-1) }))

export const instanceOf = (...more) =>
  fc.constantFrom(Point, Date, Object, Array, ...more).map((type) => ({
    spec: { name: 'instanceOf', type },
    value: type === Date ? new Date(0) : new type(),
  }))

export const oneOfType = (inner) =>
  fc.tuple(few(inner), fc.nat()).map(([cases, pick]) => ({
    spec: { name: 'oneOfType', branches: cases.map(({ spec }) => spec) },
    value: cases[pick % cases.length]?.value,
  }))

/** `collect` turns the members into the container. */
export const container = (name, inner, stray, collect = (members) => members) =>
  fc.tuple(inner, fc.array(stray, { maxLength: 1 }), fc.boolean()).map(([one, more, spoil]) => ({
    spec: { name, member: one.spec },
    value: collect([one.value, ...(spoil ? more : [])]),
  }))

export const keyed = (members) => Object.fromEntries(members.map((one, i) => [KEYS[i], one]))

/** One key of the value may be left out, and one added or replaced. */
export const withFields = (name, inner, stray, holder = () => ({})) =>
  fc
    .tuple(
      few(fc.tuple(key, inner)),
      fc.option(key, { freq: 2 }),
      fc.option(fc.tuple(key, stray), { freq: 2 }),
    )
    .map(([fields, dropped, added]) => {
      const value = holder()
      for (const [field, one] of fields.toReversed()) value[field] ??= one.value
      delete value[dropped]
      if (added) value[added[0]] = added[1]
      const specs = Object.fromEntries(fields.map(([field, one]) => [field, one.spec]))
      return { spec: { name, fields: specs }, value }
    })

/** Cases up to three levels deep, each level with a modifier and now and then a stray value. */
export function nested({ leaves, composites, modifiers, stray }) {
  const vary = (cases) =>
    fc
      .tuple(cases, fc.constantFrom(...modifiers), fc.nat(7), stray)
      .map(([{ spec, value }, modifier, roll, other]) => ({
        spec: { ...spec, modifier },
        value: roll === 3 ? other : value,
      }))
  const simple = fc.oneof(...leaves)
  const level = (depth) =>
    vary(depth === 0 ? simple : fc.oneof(simple, simple, simple, ...composites(level(depth - 1))))
  return level(3)
}

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value)]))

/** Whether the spec, or one inside it, passes the test. */
export function someSpec(spec, test) {
  const inner = [spec.member ?? [], spec.branches ?? [], Object.values(spec.fields ?? {})].flat()
  return test(spec) || inner.some((one) => someSpec(one, test))
}
