import airbnb from 'airbnb-prop-types'
import original from 'prop-types'
import React18 from 'react18'
import React19 from 'react19'
import { afterEach, describe, expect, test, vi } from 'vitest'
import PropTypes from '../../src/prop-types/index.ts'
import { types } from '../../src/zan/index.ts'

afterEach(() => vi.restoreAllMocks())

function logOf(run) {
  const spy = vi.spyOn(console, 'error').mockImplementation(() => {})
  spy.mockClear()
  run()
  return spy.mock.calls
}

/** React logs a message once per process, so each call needs a name of its own. */
function reactWarnings(name, propTypes, props) {
  const component = Object.assign(() => null, { displayName: name, propTypes })
  const calls = logOf(() => React18.createElement(component, props))
  return calls.map(([, , message]) => message.replace(name, 'C'))
}

test('React 18 warns through our validators as through the original', () => {
  const specs = (P) => ({
    title: P.string.isRequired,
    size: P.oneOf(['s', 'l']),
    rows: P.arrayOf(P.shape({ id: P.oneOfType([P.string, P.number]) })),
    icon: P.element,
    children: P.node,
  })
  const bad = { size: 'm', rows: [{ id: 1 }, { id: true }], icon: 'x', children: {} }
  const good = { title: 't', rows: [], icon: React18.createElement('i'), children: ['a', null] }
  const warnings = reactWarnings('Ours', specs(PropTypes), bad)
  expect(warnings).toHaveLength(5)
  expect(warnings).toEqual(reactWarnings('Theirs', specs(original), bad))
  expect(reactWarnings('Good', specs(PropTypes), good)).toEqual([])
})

test("React 18 warns through zan's checkers", () => {
  expect(reactWarnings('Zan', { a: types.string, b: types.string.isOptional }, {})).toEqual([
    'Required prop `a` was not specified in `C`.',
  ])
})

describe.each([
  [18, React18],
  [19, React19],
])('React %i', (_, React) => {
  const accepts = (validator, value) => PropTypes.validate({ value: validator }, { value })
  const element = React.createElement('p')

  test('elements are elements and nodes, but not element types', () => {
    expect(accepts(PropTypes.element, element)).toBe(true)
    expect(accepts(PropTypes.node, [element, new Set([element])])).toBe(true)
    expect(accepts(PropTypes.elementType, element)).toBe(false)
    expect(accepts(PropTypes.element, JSON.parse(JSON.stringify(element)))).toBe(false)
  })

  test('whatever it can render as a tag is an element type', () => {
    const context = React.createContext()
    const wrappers = [React.memo, React.forwardRef, React.lazy].map((wrap) => wrap(() => null))
    const builtIn = [React.Fragment, React.StrictMode, React.Suspense, React.Profiler]
    for (const type of [...wrappers, ...builtIn, context.Provider, context.Consumer]) {
      expect(accepts(PropTypes.elementType.isRequired, type)).toBe(true)
    }
  })
})

test.each([
  ['nonNegativeInteger', () => airbnb.nonNegativeInteger, 1, -1],
  ['between', () => airbnb.between({ gt: 0, lt: 5 }).isRequired, 1, 5],
  ['uniqueArrayOf', (P) => airbnb.uniqueArrayOf(P.number), [1, 2], [1, '2']],
  ['and', (P) => airbnb.and([P.number, airbnb.integer()]), 1, 'a'],
  ['or', (P) => airbnb.or([P.string, airbnb.explicitNull()]), 'a', 1],
  ['valuesOf', (P) => airbnb.valuesOf(P.bool), { a: true }, { a: 1 }],
  ['forbidExtraProps', (P) => P.shape(airbnb.forbidExtraProps({ a: P.bool })), {}, { b: 1 }],
  ['childrenOfType', () => airbnb.childrenOfType('p'), React19.createElement('p'), 'a'],
])("airbnb-prop-types' %s works inside our shape, and around ours", (_, make, good, bad) => {
  const warnings = (P, field) =>
    logOf(() => {
      P.resetWarningCache()
      P.checkPropTypes({ box: P.shape({ field: make(P) }) }, { box: { field } }, 'prop', 'C')
    }).flat()
  expect(warnings(PropTypes, good)).toEqual([])
  expect(warnings(PropTypes, bad)).toHaveLength(1)
  expect(warnings(PropTypes, bad)).toEqual(warnings(original, bad))
})
