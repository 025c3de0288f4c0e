// Different schemas of the sort that an API has, each written for every library.

const NOUNS = 'user order item invoice address team event file post price plan task'.split(' ')
const PARTS = 'Id Name Count Title Kind Date Code Total Note Owner State Link Size'.split(' ')
const WORDS = 'new paid sent open closed draft live admin guest small large hidden'.split(' ')

/** The same numbers on every run: Park and Miller's generator. */
function randomFrom(seed) {
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit
  const some = (count, make) => [...new Set(Array.from({ length: count }, make))]
  return { below, some, pick: (list) => list[below(list.length)] }
}

const form = (tersetype, arktype, zod) => ({ tersetype, arktype, zod })

const LEAVES = [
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
  (n, { some, pick }) => {
    const words = some(2 + (n % 3), () => `"${pick(WORDS)}"`)
    return form(words.join('|'), `'${words.join(' | ')}'`, `z.enum([${words.join(', ')}])`)
  },
]

function member(random, depth) {
  if (depth === 2 || random.below(8) > 0) return random.pick(LEAVES)(1 + random.below(200), random)
  const inner = shape(random, depth + 1)
  if (random.below(2)) return inner
  return form(`a<${inner.tersetype}>`, `[${inner.arktype}, '[]']`, `z.array(${inner.zod})`)
}

function shape(random, depth) {
  const { below, some, pick } = random
  const keys = some(depth ? 2 + below(4) : 4 + below(9), () => pick(NOUNS) + pick(PARTS))
  const fields = keys.map((key) => {
    const { tersetype, arktype, zod } = member(random, depth)
    return below(4)
      ? form(`${key}: ${tersetype}`, `${key}: ${arktype}`, `${key}: ${zod}`)
      : form(`${key}?: ${tersetype}`, `'${key}?': ${arktype}`, `${key}: ${zod}.optional()`)
  })
  const all = (library) => fields.map((field) => field[library]).join(', ')
  return form(`{${all('tersetype')}}`, `{ ${all('arktype')} }`, `z.object({ ${all('zod')} })`)
}

/** Gives `{ tersetype, arktype, zod }` for each schema. */
export function schemas(count) {
  const random = randomFrom(1)
  return Array.from({ length: count }, () => shape(random, 0))
}
