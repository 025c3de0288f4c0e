import fc from 'fast-check'
import * as shared from '../dialects/cases.js'

const { container, fresh, key, keyed, leaf, mapValues, ordinary: stray, withFields } = shared
const number = fc.constantFrom(-1, 0, 2.5, 5, 6, NaN)

const values = {
  array: fresh(() => [1]),
  bool: fc.boolean(),
  func: fresh(() => () => {}),
  number,
  string: fc.constantFrom('', 'a'),
  object: fresh(Object, () => new Date(0)),
  emptyObject: fresh(Object),
  args: fresh(shared.argumentsOf),
  any: stray,
  null: fc.constant(null),
}

/** Its message shows what it was called with. */
function custom(properties) {
  const letter = (value, name, location, holder) =>
    value === 'a' ? undefined : new Error(`${name} in ${location} of ${typeof holder}`)
  return Object.assign(letter, properties)
}

const others = [
  [(c) => c.object.nullOk, fc.constant(null)],
  [(c) => c.range(0, 5), number],
  [(c) => c.lessThan(5), number],
  [(c) => c.greaterThan(0), number],
  [() => custom(), fc.constant('a')],
  [() => custom({ type: 'letter', help: 'try a' }), fc.constant('a')],
  [() => custom({ displayName: 'Letter', help: (value) => typeof value }), fc.constant('a')],
  [(c) => c.utils.checkerHelpers.setupChecker(custom({ type: 'letter' })), fc.constant('a')],
]

const CONDITIONS = {
  onlyIf: (shape) => shape.onlyIf,
  ifNot: (shape) => shape.ifNot,
  requiredIfNot: (shape) => shape.requiredIfNot,
  all: (shape) => shape.requiredIfNot.all,
}

const conditional = (inner) =>
  fc
    .tuple(
      inner,
      fc.constantFrom(...Object.keys(CONDITIONS)),
      fc.uniqueArray(key, { minLength: 1, maxLength: 3 }),
      fc.constantFrom(undefined, 'optional'),
    )
    .map(([{ spec, value }, name, keys, modifier]) => ({
      spec: { name, keys, member: spec, modifier },
      value,
    }))

const argument = shared.nested({
  leaves: [
    ...Object.entries(values).map(([name, value]) => leaf({ name }, value)),
    ...others.map(([make, value]) => leaf({ make }, value)),
    shared.oneOf(shared.primitive),
    shared.instanceOf(),
  ],
  composites: (inner) => [
    shared.oneOfType(inner),
    container('arrayOf', inner, stray),
    container('objectOf', inner, stray, keyed),
    container('typeOrArrayOf', inner, stray, (all) => (all.length > 1 ? all : all[0])),
    withFields('shape', fc.oneof(inner, conditional(inner)), stray),
    withFields('strict', inner, stray),
    withFields('withProperties', inner, stray, () => () => {}),
  ],
  modifiers: [undefined, undefined, 'optional', 'nullable', 'nullable.optional'],
  stray,
})

const texts = (...names) =>
  fc.record(Object.fromEntries(names.map((name) => [name, fc.constantFrom('', name)])), {
    requiredKeys: [],
    noNullPrototype: true,
  })

export const calls = fc.record({
  parameters: fc.array(argument, { minLength: 1, maxLength: 3 }),
  /** The position of an argument that the caller leaves out. */
  omitted: fc.nat(6),
  form: fc.constantFrom('array', 'arguments', 'lone'),
  verbose: fc.boolean(),
  defaults: texts('prefix', 'suffix', 'docsBaseUrl'),
  output: texts('prefix', 'suffix', 'urlSuffix', 'onlyPrefix', 'onlySuffix', 'url'),
})

function unmodified(spec, c) {
  const inner = (one) => build(one, c)
  const fields = spec.fields && mapValues(spec.fields, inner)
  if (spec.make) return spec.make(c)
  if (spec.keys) return CONDITIONS[spec.name](c.shape)(spec.keys, inner(spec.member))
  if (spec.name === 'strict') return c.shape(fields).strict
  if (spec.name === 'withProperties') return c.func.withProperties(fields)
  const given =
    fields ??
    spec.values ??
    spec.type ??
    spec.branches?.map(inner) ??
    (spec.member && inner(spec.member))
  return given ? c[spec.name](given) : c[spec.name]
}

export function build(spec, c) {
  const modifiers = spec.modifier?.split('.') ?? []
  return modifiers.reduce((checker, name) => checker[name] ?? checker, unmodified(spec, c))
}
