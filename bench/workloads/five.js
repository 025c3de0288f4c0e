import { parsed, spoiled, times } from './inputs.js'

const member = (i) => (i % 2 ? i : `text ${i}`)

export const makeList = (i, size = 100) => parsed(times(size, (j) => member(i + j)))

export const makeDict = (i, size = 8) =>
  parsed(Object.fromEntries(times(size, (j) => [`flag${j}`, (i >> (j % 6)) % 2 === 0])))

const makeObject = (i) =>
  parsed({
    number: i,
    negNumber: -1 - i,
    maxNumber: Number.MAX_VALUE,
    string: `string ${i}`,
    longString: `A longer string, number ${i}. `.repeat(40),
    boolean: i % 2 === 0,
    deeplyNested: { foo: `bar ${i}`, num: i, bool: i % 3 === 0 },
  })

export const makeOrder = (i, size = 10) =>
  parsed({
    id: i + 1,
    status: ['new', 'paid', 'sent'][i % 3],
    note: i % 2 ? undefined : `Leave at door ${i}`,
    items: times(size, (j) => ({
      sku: `${String.fromCharCode(65 + (i % 26), 65 + (j % 26))}-${1000 + ((i * 97 + j) % 9000)}`,
      qty: 1 + ((i + j) % 99),
      price: j + 0.99,
    })),
  })

export const ORDER_FAULTS = [
  ['id', 0],
  ['id', 1.5],
  ['status', 'lost'],
  ['note', 5],
  ['items', 'none'],
  ['items.9', null],
  ['items.9.sku', 'ab-1234'],
  ['items.4.sku', 'AB-12345'],
  ['items.0.qty', 0],
  ['items.9.qty', 100],
  ['items.2.qty', 1.5],
  ['items.9.price', -0.5],
  ['items.6.price', '1'],
]

export const ORDER =
  '{id: i(1..), status: "new"|"paid"|"sent", note?: s, ' +
  'items: a<{sku: /^[A-Z]{2}-\\d{4}$/, qty: i(1..99), price: n(0..)}>}'

/** The headline workloads. Their checks are also the ones bundled and timed from a cold start. */
export const five = [
  {
    name: 'scalar',
    expression: 's|n',
    input: 'strings and numbers in turn',
    make: member,
    invalid: () => [true, null, {}],
  },
  {
    name: 'list',
    expression: 'a<s|n>',
    input: '100 mixed members',
    make: makeList,
    invalid: () => [
      null,
      'text',
      ...spoiled(makeList, [
        [0, true],
        [99, null],
      ]),
    ],
  },
  {
    name: 'dict',
    expression: 'o<b>',
    input: '8 keys',
    make: makeDict,
    invalid: () => [
      null,
      5,
      ...spoiled(makeDict, [
        ['flag0', 'yes'],
        ['flag7', 0],
      ]),
    ],
  },
  {
    name: 'object',
    expression:
      '{number: n, negNumber: n, maxNumber: n, string: s, longString: s, boolean: b, ' +
      'deeplyNested: {foo: s, num: n, bool: b}}',
    input: 'the shape used by moltar/typescript-runtime-type-benchmarks',
    make: makeObject,
    invalid: () => [
      null,
      ...spoiled(makeObject, [
        ['number', '1'],
        ['negNumber', undefined],
        ['maxNumber', null],
        ['string', 1],
        ['longString', 1],
        ['boolean', 'true'],
        ['deeplyNested', null],
        ['deeplyNested.foo', 1],
        ['deeplyNested.num', '1'],
        ['deeplyNested.bool', 1],
      ]),
    ],
  },
  {
    name: 'order',
    expression: ORDER,
    input: '10 items',
    make: makeOrder,
    invalid: () => [null, ...spoiled(makeOrder, ORDER_FAULTS)],
  },
].map((workload) => ({ ...workload, file: 'five' }))
