// Different schemas of the sort that an API has, each written for every library.
import { CONVERTING, form, FORMATS, SPELLED, TERSE } from './fields.js'

const NOUNS = 'user order item invoice address team event file post price plan task'.split(' ')
const PARTS = 'Id Name Count Title Kind Date Code Total Note Owner State Link Size'.split(' ')

/** The same numbers on every run: Park and Miller's generator. */
function randomFrom(seed) {
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit
  const some = (count, make) => [...new Set(Array.from({ length: count }, make))]
  return { below, some, pick: (list) => list[below(list.length)] }
}

const onOneLine = { shape: (fields) => `{${fields.join(', ')}}`, array: (text) => `a<${text}>` }

const asTypeScript = {
  shape(fields, depth) {
    const margin = '\n' + '  '.repeat(depth)
    return `{${fields.map((field) => `${margin}  ${field};`).join('')}${margin}}`
  },
  array: (text) => `${text}[]`,
}

function member(random, style, depth) {
  if (depth === 2 || random.below(8) > 0) {
    return random.pick(style.leaves)(1 + random.below(200), random)
  }
  const inner = shape(random, style, depth + 1)
  if (random.below(2)) return inner
  return form(style.array(inner.tersetype), `[${inner.arktype}, '[]']`, `z.array(${inner.zod})`)
}

function shape(random, style, depth, more = []) {
  const { below, some, pick } = random
  const keys = some(depth ? 2 + below(4) : 4 + below(9), () => pick(NOUNS) + pick(PARTS))
  const fields = keys.map((key) => {
    const { tersetype, arktype, zod, hasDefault } = member(random, style, depth)
    return below(4) || hasDefault
      ? form(`${key}: ${tersetype}`, `${key}: ${arktype}`, `${key}: ${zod}`)
      : form(`${key}?: ${tersetype}`, `'${key}?': ${arktype}`, `${key}: ${zod}.optional()`)
  })
  const all = (library) => [...more, ...fields].map((field) => field[library])
  return form(
    style.shape(all('tersetype'), depth),
    `{ ${all('arktype').join(', ')} }`,
    `z.object({ ${all('zod').join(', ')} })`,
  )
}

const calls = (name, { tersetype, arktype, zod }, names = '') =>
  form(`${name}(\`${tersetype}\`${names && `, { ${names} }`})`, `type(${arktype})`, zod)

const plain = { ...onOneLine, leaves: TERSE }

/** Every fourth uses no other schema, and the three behind it build on that one. */
function named(random, i) {
  const base = `named${i - (i % 4)}`
  const withFields = (names, ...more) => calls('type', shape(random, plain, 0, more), names)
  const role = form('role: ROLES', 'role: type.enumerated(...ROLES)', 'role: z.enum(ROLES)')
  const list = form(`all: ${base}[]`, `all: ${base}.array()`, `all: z.array(${base})`)
  const one = form(`first: ${base}`, `first: ${base}`, `first: ${base}`)
  const patch = form(
    `patch: Partial<${base}>`,
    `patch: ${base}.partial()`,
    `patch: ${base}.partial()`,
  )
  const spread = form(`...${base}`, `'...': ${base}`, `...${base}.shape`)
  const self = form('more: this[]', "more: 'this[]'", `get more() { return z.array(named${i}) }`)
  if (i % 4 === 0) return withFields('ROLES', role)
  if (i % 4 === 1) return withFields(base, one, list)
  if (i % 4 === 2) return withFields(base, spread)
  return i % 8 === 3 ? withFields(base, patch) : withFields('', self)
}

const spelled = { ...asTypeScript, leaves: [...SPELLED, ...FORMATS] }
const converting = { ...onOneLine, leaves: [...TERSE, ...FORMATS, ...CONVERTING] }

/** How many schemas there are of each sort, and how one is made. */
const SORTS = {
  terse: [80, (random) => calls('type', shape(random, plain, 0))],
  spelled: [40, (random) => calls('type', shape(random, spelled, 0))],
  named: [40, named],
  parser: [40, (random) => calls('parser', shape(random, converting, 0))],
}

/** Gives `{ name, tersetype, arktype, zod }` for each schema: its variable, and each call. */
export function schemas() {
  const random = randomFrom(1)
  return Object.entries(SORTS).flatMap(([sort, [count, make]]) =>
    Array.from({ length: count }, (_, i) => ({ name: sort + i, ...make(random, i) })),
  )
}
