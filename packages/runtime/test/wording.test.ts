// The wording that the reference checker leaves to the product. Compiled guards use the same.
import { expect, test } from 'vitest'
import { failure, thrownBy } from '../../../fixtures/outcome.ts'
import { fnTyper, is, t, type, validate } from '../src/index.ts'

const positive = (n) => n > 0

test.each([
  ['*', 'any non-null value'],
  ['finite', 'finite number'],
  ['record<s:n>', 'object'],
  ['n(3)', 'number 3'],
  ['n(..)', 'number'],
  ['n(>0, <=1)', 'number > 0 and <= 1'],
  ['n(>=0, <1)', 'number >= 0 and < 1'],
  ['s(2)', 'string of length 2'],
  ['s(..)', 'string'],
  ['buf(1..)', 'buffer of length >= 1'],
  ['set(..3)', 'set of size <= 3'],
  ['s|s', 'string'],
  ['a<n>|a<s|b>', 'array of number or array of (string or boolean)'],
  ['map<s:n>|map<n>', 'map of string to number or map of number'],
  ['{a: n}|{b: s, c: s, d: s}', '{"a": number} or {"b": string, "c": string, "d": string}'],
  ['{}|{a: 1, b: 2, c: 3, d: 4}', '{} or {"a": 1, "b": 2, "c": 3, ...}'],
  ['[n]|[s, n...]', '[number] or [string, number...]'],
  ['!(n|null)', 'anything other than (number or null)'],
  ['n|$', 'number or string and valid value', type(['s', positive])],
  ['!$', 'anything other than anything', type([])],
  ['n|$', 'number or valid value', positive],
  ['instanceof $', 'instance of Map', Map],
  ['instanceof $', 'instance of anonymous', [class {}][0]],
  [
    'instanceof $',
    'instance of anonymous',
    class {
      static name() {}
    },
  ],
])('%s expects %s', (expression, expected, ...placeholders) => {
  expect(validate(null, expression, ...placeholders).issues[0].expected).toBe(expected)
})

test('a tuple that is too long is told its length', () => {
  expect(failure(() => t([1, 2], '[n]'))).toBe(
    'Expected array of length <= 1 for "value", got [Array] (array)',
  )
})

test.each([
  ['n(1..5)|i(3)|n(1..)|n(..1)', 'number(1..5)|integer(3)|number(1..)|number(..1)'],
  ['n(>1,<=2)|n(<2)', 'number(>1, <=2)|number(<2)'],
  ['exact{a:s,"b-c"?:n?}', 'exact {a: string, "b-c"?: number?}'],
  ['[m<s:n>,!(n|s),!n...]', '[map<string:number>, !(number|string), !number...]'],
  ['null|u', 'null|undefined'],
  ['$|instanceof $|$', '$|instanceof $|$', positive, Map, type(['n'])],
])('fnTyper spells %s as %s', (expression, spelled, ...placeholders) => {
  expect(failure(() => fnTyper(`${expression} ->`, positive, ...placeholders)(false))).toBe(
    `fnTyper(positive): argument 1 requires type '${spelled}' but has type 'boolean'`,
  )
})

test.each([
  ['{-: n}', 'Expected a field.'],
  ['{a n}', 'Expected ":".'],
  ['{a: n', 'Expected "}".'],
  ['[n', 'Expected "]".'],
  ['(n', 'Expected ")".'],
  ['exact n', 'Expected "{".'],
  ['instanceof 1', 'Expected a name or "$".'],
  ['n()', 'Expected a range.'],
  ['n(>)', 'Expected a number.'],
  ['/a', 'Unexpected end of pattern in "/a" at offset 0.'],
  ["'a", `Unexpected end of string in "'a" at offset 0.`],
  ['n\n\tn', 'in "n  n" at offset 3. Expected the end.'],
  ['ture', 'at offset 0.'],
  ['tru', 'Did you mean "true"?'],
  ['fals', 'Did you mean "false"?'],
  ['exat', 'Did you mean "exact"?'],
  ['instanceOf', 'Did you mean "instanceof"?'],
  ['numbers', 'Did you mean "number"?'],
  ['nomber', 'Did you mean "number"?'],
  ['zzz', 'at offset 0.'],
  ['$<n>', 'Unexpected members on placeholder in "$<n>" at offset 1.', 'a<n>'],
  ['$<n>', 'Unexpected members on placeholder in "$<n>" at offset 1.', positive],
])('the mistake %j ends with: %s', (expression, end, ...placeholders) => {
  const { message } = thrownBy(() => is(0, expression, ...placeholders))
  expect(message.slice(-end.length)).toBe(end)
})
