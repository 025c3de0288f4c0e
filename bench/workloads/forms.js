import { COLOURS } from './colours.js'
import { COLUMNS, fieldsOf } from './columns.js'
import { parsed, spoiled, times } from './inputs.js'

const makeEvent = (i) =>
  parsed(
    [
      { type: 'click', x: i, y: i + 1 },
      { type: 'key', key: `k${i}`, shift: i % 3 === 0 },
      { type: 'scroll', top: i },
      { type: 'resize', width: i, height: i + 1 },
      { type: 'focus', target: `#f${i}` },
      { type: 'input', target: `#i${i}`, value: `text ${i}` },
      { type: 'load', url: `/page/${i}`, ms: i },
      { type: 'error', message: `failed ${i}`, fatal: i % 3 === 0 },
    ][i % 8],
  )

const makeUser = (i) =>
  parsed({ id: i, name: `User ${i}`, email: `u${i}@example.com`, admin: i % 2 === 0, score: i })

const makeStats = (i) => parsed(fieldsOf(i))
const makeStrings = (i) => parsed(times(100, (j) => `text ${i + j}`))
const makeTuple = (i) => parsed([`point ${i}`, i, i + 0.5, i % 2 === 0])
const makePairs = (i) => parsed(times(100, (j) => [`word ${i + j}`, i + j]))
const makePoints = (i) => parsed(times(100, (j) => [i + j / 8 + 0.01, j - i - 0.01]))
const makeMap = (i) => new Map(times(20, (j) => [`key ${i + j}`, i + j]))
const makeSet = (i) => new Set(times(20, (j) => `tag ${i + j}`))
const makeGrid = (i) => parsed(times(10, (row) => times(10, (column) => i + row + column / 4)))

const makePost = (i) =>
  parsed({ title: `Title ${i}`, country: 'NL', tags: times(1 + (i % 5), (j) => `tag ${j}`) })

const makeRow = (i) =>
  parsed({ [`extra${i % 32}`]: i, id: i, name: `Row ${i}`, active: i % 2 === 0 })

/** One workload for each form of the language that the headline five leave out. */
export const forms = [
  {
    name: 'tagged',
    expression:
      '{type: "click", x: n, y: n} | {type: "key", key: s, shift: b} | {type: "scroll", top: n} | ' +
      '{type: "resize", width: n, height: n} | {type: "focus", target: s} | ' +
      '{type: "input", target: s, value: s} | {type: "load", url: s, ms: n} | ' +
      '{type: "error", message: s, fatal: b}',
    input: 'each of the eight shapes in turn',
    make: makeEvent,
    invalid: () => [
      null,
      ...spoiled(makeEvent, [
        ['type', 'drag'],
        ['type', 'key'],
      ]),
      ...times(8, makeEvent).flatMap((event, i) =>
        spoiled(() => makeEvent(i), [[Object.keys(event).at(-1), null]]),
      ),
    ],
  },
  {
    name: 'literals',
    expression: COLOURS.map((colour) => `"${colour}"`).join('|'),
    input: 'each of the 30 strings in turn',
    make: (i) => parsed(COLOURS[i % 30]),
    invalid: () => ['mauve', 'Red', '', 5],
  },
  {
    name: 'exact',
    expression: 'exact {id: n, name: s, email: s, admin: b, score: n}',
    input: '5 keys',
    make: makeUser,
    invalid: () => [
      null,
      ...spoiled(makeUser, [
        ['role', 'root'],
        ['id', '1'],
        ['score', undefined],
      ]),
    ],
  },
  {
    name: 'wideExact',
    expression: `exact {${COLUMNS.map((key) => `${key}: n`).join(', ')}}`,
    input: '12 keys',
    make: makeStats,
    invalid: () =>
      spoiled(makeStats, [
        ['role', 1],
        ['id', '1'],
        ['flags', undefined],
      ]),
  },
  {
    name: 'strings',
    expression: 'a<s>',
    input: '100 members',
    make: makeStrings,
    invalid: () => [
      null,
      ...spoiled(makeStrings, [
        [0, 1],
        [99, null],
      ]),
    ],
  },
  {
    name: 'tuple',
    expression: '[s, n, n, b]',
    input: '4 members',
    make: makeTuple,
    invalid: () => [
      null,
      makeTuple(0).slice(0, 3),
      ...spoiled(makeTuple, [
        [0, 1],
        [2, '1'],
        [3, 1],
        [4, true],
      ]),
    ],
  },
  {
    name: 'pairs',
    expression: 'a<[s, n]>',
    input: '100 members',
    make: makePairs,
    invalid: () => [
      null,
      ...spoiled(makePairs, [
        [99, 'no'],
        ['0.0', 1],
        ['99.1', '1'],
        ['50.2', 1],
      ]),
    ],
  },
  {
    name: 'points',
    expression: 'a<[n(-90..90), n(-180..180)]>',
    input: '100 members',
    make: makePoints,
    invalid: () => [
      null,
      ...spoiled(makePoints, [
        [99, [1.5]],
        ['0.0', 90.5],
        ['99.1', -180.5],
        ['50.1', '1'],
      ]),
    ],
  },
  {
    name: 'map',
    expression: 'map<s:n>',
    input: '20 entries',
    make: makeMap,
    invalid: () => [{}, makeMap(0).set(1, 1), makeMap(0).set('last', 'text')],
  },
  {
    name: 'set',
    expression: 'set<s>',
    input: '20 members',
    make: makeSet,
    invalid: () => [['tag'], makeSet(0).add(1)],
  },
  {
    name: 'lengths',
    expression: '{title: s(1..80), country: s(2), tags: a<s(1..20)>(1..5)}',
    input: '1 to 5 tags',
    make: makePost,
    invalid: () =>
      spoiled(makePost, [
        ['title', ''],
        ['title', 'x'.repeat(81)],
        ['country', 'N'],
        ['country', 'NLD'],
        ['tags', []],
        ['tags', times(6, String)],
        ['tags.0', ''],
        ['tags.0', 'x'.repeat(21)],
      ]),
  },
  {
    name: 'nested',
    expression: 'a<a<n>>',
    input: '10 rows of 10',
    make: makeGrid,
    invalid: () => [
      null,
      ...spoiled(makeGrid, [
        [9, 1],
        ['9.9', '1'],
      ]),
    ],
  },
  {
    name: 'polymorphic',
    expression: '{id: n, name: s, active: b}',
    input: 'objects of 32 hidden classes',
    make: makeRow,
    invalid: () =>
      spoiled(makeRow, [
        ['id', '1'],
        ['name', 1],
        ['active', 1],
      ]),
  },
].map((workload) => ({ ...workload, file: 'more' }))
