import { parsed, spoiled, times } from './inputs.js'

const callback = () => {}
const makeCall = (i) => [`path ${i}`, i, callback]
const makeOverload = (i) => (i % 2 ? [`path ${i}`, callback] : [`path ${i}`, { i }, callback])

const makeProps = (i) =>
  parsed({
    title: `Title ${i}`,
    count: i % 2 ? undefined : i,
    size: ['small', 'large'][i % 2],
    id: i % 2 ? i : `id ${i}`,
    tags: times(5, (j) => `tag ${j}`),
    author: { name: `Author ${i}`, admin: i % 3 === 0 },
  })

const PROP_FAULTS = [
  ['title', undefined],
  ['count', '1'],
  ['size', 'huge'],
  ['id', true],
  ['tags.4', 1],
  ['author.name', 1],
]

/** Each `file` is the name of the original package. */
export const compat = [
  {
    name: 'aproba',
    file: 'aproba',
    pick: (checks) => checks.plain,
    input: "`validate('SNF', arguments)`",
    make: makeCall,
    invalid: () =>
      spoiled(makeCall, [
        [0, 1],
        [1, '1'],
        [2, null],
      ]),
  },
  {
    name: 'aprobaOverloads',
    file: 'aproba',
    pick: (checks) => checks.overloaded,
    input: "`validate('SOF|SF', arguments)`, each signature in turn",
    make: makeOverload,
    invalid: () => [
      ['path', {}],
      ['path', [], callback],
      [1, callback],
    ],
  },
  {
    name: 'propTypes',
    file: 'prop-types',
    input: '`checkPropTypes` on six props, with a list and a shape',
    make: makeProps,
    invalid: () => spoiled(makeProps, PROP_FAULTS),
  },
  {
    name: 'apiCheck',
    file: 'api-check',
    input: '`throw` on a shape of the same six fields and a callback',
    make: (i) => [makeProps(i), callback],
    invalid: () => [
      [makeProps(0), 'callback'],
      ...spoiled(makeProps, PROP_FAULTS).map((props) => [props, callback]),
    ],
  },
]
