import fc from 'fast-check'
import React from 'react18'
import * as shared from '../dialects/cases.js'

const { container, fresh, keyed, leaf, mapValues, withFields } = shared
const element = fresh(() => React.createElement('p'))
const elementType = fc.constantFrom(
  ...['div', () => null, React.Fragment, React.Suspense, React.memo(() => null)],
  ...[React.forwardRef(() => null), React.createContext().Provider],
)
const odd = fresh(
  () => 1n,
  () => Object.create(null),
  () => ({ '@@toStringTag': 'Symbol' }),
  () => ({ '@@iterator': () => ['a', {}].values() }),
  () => Object(Symbol('boxed')),
)
const stray = fc.oneof({ arbitrary: shared.ordinary, weight: 6 }, odd, element)

/** The custom validators show in their messages what they were called with. */
const customs = {
  error: (props, name, ...rest) =>
    props[name] === 'a' ? null : new Error(`${typeof name} ${name} ${rest.map(String)}`),
  typed: (props, name) =>
    props[name] === 'a'
      ? undefined
      : Object.assign(new Error('typed'), { data: { expectedType: 'letter' } }),
  text: (props, name) => (props[name] === 'a' ? null : 'not an Error'),
  boolean: (props, name) => props[name] !== 'a',
  throws(props, name) {
    if (props[name] !== 'a') throw new RangeError('thrown')
  },
}

const values = {
  array: fresh(() => [1]),
  bigint: fc.constant(1n),
  bool: fc.boolean(),
  func: fresh(() => () => {}),
  number: fc.constantFrom(1, NaN),
  object: fresh(Object, () => new Date(0)),
  string: fc.constantFrom('', 'a'),
  symbol: fc.constant(Symbol('s')),
  any: stray,
  node: fc.oneof(shared.primitive, element, fc.array(stray, { maxLength: 2 })),
  element,
  elementType,
}

const MISTAKES = [
  (P) => P.oneOf('a'),
  (P) => P.oneOf('a', 'b'),
  (P) => P.oneOfType(P.string),
  (P) => P.oneOfType([P.string, []]),
  (P) => P.arrayOf({}),
  (P) => P.objectOf(),
  (P) => P.shape({ a: null }),
  (P) => P.exact({ a: true }),
  (P) => P.arrayOf,
  () => undefined,
]

export const cases = shared.nested({
  leaves: [
    ...Object.entries(values).map(([name, value]) => leaf({ name }, value)),
    fc.oneof(...Object.values(customs).map((make) => leaf({ make: () => make }, fc.constant('a')))),
    fc.oneof(...MISTAKES.map((make) => leaf({ make }, stray))),
    shared.oneOf(fc.oneof(shared.primitive, stray)),
    shared.instanceOf(class {}),
  ],
  composites: (inner) => [
    shared.oneOfType(inner),
    container('arrayOf', inner, stray),
    container('objectOf', inner, stray, keyed),
    withFields('shape', inner, stray),
    withFields('exact', inner, stray),
  ],
  modifiers: [undefined, 'isRequired'],
  stray,
})

/** Takes the top validator from the first library, those inside it from the second, and so on. */
export function build(spec, P, ...others) {
  const inner = (one) => build(one, ...others, P)
  const argument =
    spec.values ??
    spec.type ??
    spec.branches?.map(inner) ??
    (spec.fields ? mapValues(spec.fields, inner) : spec.member && inner(spec.member))
  if (spec.make) return spec.make(P)
  const validator = argument || spec.member ? P[spec.name](argument) : P[spec.name]
  return (spec.modifier && validator.isRequired) || validator
}
