// The fields of the benchmark's schemas, each written for every library. `n` varies their texts.

const WORDS = 'new paid sent open closed draft live admin guest small large hidden'.split(' ')

export const form = (tersetype, arktype, zod) => ({ tersetype, arktype, zod })

const oneOf =
  (bar) =>
  (n, { some, pick }) => {
    const words = some(2 + (n % 3), () => `"${pick(WORDS)}"`)
    return form(words.join(bar), `'${words.join(' | ')}'`, `z.enum([${words.join(', ')}])`)
  }

export const TERSE = [
  () => form('s', "'string'", 'z.string()'),
  () => form('s', "'string'", 'z.string()'),
  () => form('n', "'number'", 'z.number()'),
  () => form('b', "'boolean'", 'z.boolean()'),
  () => form('d', "'Date'", 'z.date()'),
  () => form('s|n', "'string | number'", 'z.union([z.string(), z.number()])'),
  () => form('s|null', "'string | null'", 'z.string().nullable()'),
  () => form('a<s>', "'string[]'", 'z.array(z.string())'),
  () => form('o<b>', "{ '[string]': 'boolean' }", 'z.record(z.string(), z.boolean())'),
  () => form('[n, n]', "['number', 'number']", 'z.tuple([z.number(), z.number()])'),
  (n) => form(`i(0..${n})`, `'0 <= number.integer <= ${n}'`, `z.int().min(0).max(${n})`),
  (n) => form(`s(1..${n})`, `'1 <= string <= ${n}'`, `z.string().min(1).max(${n})`),
  (n) => form(`/^[a-z]{${n}}$/`, `/^[a-z]{${n}}$/`, `z.string().regex(/^[a-z]{${n}}$/)`),
  oneOf('|'),
]

export const FORMATS = [
  () => form('email', "'string.email'", 'z.email()'),
  () => form('uuid', "'string.uuid'", 'z.uuid()'),
  () => form('datetime', "'string.date.iso'", 'z.iso.datetime()'),
  (n) => form(`url(..${n})`, `'string.url <= ${n}'`, `z.url().max(${n})`),
]

export const SPELLED = [
  () => form('string', "'string'", 'z.string()'),
  () => form('string', "'string'", 'z.string()'),
  () => form('number', "'number'", 'z.number()'),
  () => form('boolean', "'boolean'", 'z.boolean()'),
  () => form('Date', "'Date'", 'z.date()'),
  () => form('string | null', "'string | null'", 'z.string().nullable()'),
  () => form('string[]', "'string[]'", 'z.array(z.string())'),
  () => form('Array<number>', "'number[]'", 'z.array(z.number())'),
  () =>
    form('Record<string, number>', "'Record<string, number>'", 'z.record(z.string(), z.number())'),
  () => form('[x: number, y: number]', "['number', 'number']", 'z.tuple([z.number(), z.number()])'),
  oneOf(' | '),
]

/** A field with a default is never optional. */
const usual = (...texts) => ({ ...form(...texts), hasDefault: true })

export const CONVERTING = [
  (n) => usual(`i(1..) = ${n}`, `'number.integer >= 1 = ${n}'`, `z.int().min(1).default(${n})`),
  () => usual('b = false', "'boolean = false'", 'z.boolean().default(false)'),
  (_, { pick }) => {
    const word = `"${pick(WORDS)}"`
    return usual(`s = ${word}`, `'string = ${word}'`, `z.string().default(${word})`)
  },
  () => usual('s[] = []', "['string[]', '=', () => []]", 'z.array(z.string()).default([])'),
  () => form('s |> trim', "'string.trim'", 'z.string().trim()'),
  () => form('s |> lower |> email', "'string.lower |> string.email'", 'z.email().toLowerCase()'),
  () => form('~n', "'number | string.numeric.parse'", 'z.coerce.number()'),
  () => form('~d', "'Date | string.date.iso.parse'", 'z.coerce.date()'),
]
