import { five } from './five.js'
import { parsed } from './inputs.js'

const [object, order] = ['object', 'order'].map((name) => five.find((one) => one.name === name))

function withUnknownKeys(i) {
  const value = object.make(i)
  return parsed({ ...value, extra: `extra ${i}`, deeplyNested: { ...value.deeplyNested, more: i } })
}

function withUnknownItemKeys(i) {
  const value = order.make(i)
  return parsed({ ...value, items: value.items.map((item) => ({ ...item, extra: i })) })
}

const DEFAULTS = { page: 1, size: 20, sort: 'new', open: false, tags: [], q: '' }

/** What the i-th query sets. Each field is there in about half of them. */
const chosen = (i) =>
  Object.entries({
    page: 2 + i,
    size: 10 + i,
    sort: ['top', 'old'][i % 2],
    open: i % 3 > 0,
    tags: ['red', 'large', 'sale'].slice(i % 3),
    q: `winter boots ${i}`,
  }).filter((_, bit) => (i >> bit) % 2)

function makeQuery(i) {
  const pairs = chosen(i).flatMap(([key, value]) => [value].flat().map((one) => [key, one]))
  return new URLSearchParams(`${new URLSearchParams([...pairs, ['utm_source', 'mail']])}`)
}

export const parse = [
  {
    name: 'parseObject',
    expression: object.expression,
    input: '`object`, with an unknown key to drop at each level',
    make: withUnknownKeys,
    output: object.make,
    invalid: object.invalid,
  },
  {
    name: 'parseOrder',
    expression: order.expression,
    input: '`order`, with an unknown key to drop in each item',
    make: withUnknownItemKeys,
    output: order.make,
    invalid: order.invalid,
  },
  {
    name: 'parseQuery',
    expression:
      '~{page: i(1..) = 1, size: i(1..100) = 20, sort: "new"|"top"|"old" = "new", ' +
      'open: b = false, tags: s[] = [], q: s = ""}',
    input:
      'a `URLSearchParams` with an unknown key, for six fields with defaults, half of them set',
    make: makeQuery,
    output: (i) => ({ ...DEFAULTS, ...Object.fromEntries(chosen(i)) }),
    invalid: () =>
      ['page=0', 'page=1.5', 'page=two', 'size=101', 'sort=best', 'open=maybe'].map(
        (query) => new URLSearchParams(query),
      ),
  },
].map((workload) => ({ ...workload, file: 'parse' }))
