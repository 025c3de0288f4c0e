import { parsed, spoiled, times } from './inputs.js'

const makeArguments = (i) => parsed([`name ${i}`, i, times(3, (j) => `tag ${i + j}`)])

const call = {
  file: 'calls',
  make: makeArguments,
  invalid: () =>
    spoiled(makeArguments, [
      [0, 1],
      [1, '1'],
      [2, 'tags'],
      ['2.2', 1],
    ]),
}

const makePair = (i) => [i, i + 1]

/** An input is a list of arguments. */
export const calls = [
  { ...call, name: 'method', input: "a method under `@t('s', 'n', 'a<s>')`" },
  { ...call, name: 'construct', input: "`new`, on a class under `@t('s', 'n', 'a<s>')`" },
  { ...call, name: 'typed', input: "`fnTyper('s, n, a<s> -> n', fn)`" },
  {
    name: 'add',
    file: 'calls',
    input: "`fnTyper('n, n -> n', (a, b) => a + b)`",
    make: makePair,
    invalid: () => [
      ['1', 1],
      [1, null],
    ],
  },
]
