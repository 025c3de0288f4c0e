// Two hundred different schemas of the sort that an API has, as data, and a value for each.
import { times } from './inputs.js'

const NOUNS = 'user order item invoice address team event file post price plan task'.split(' ')
const PARTS = 'Id Name Count Title Kind Date Code Total Note Owner State Link Size'.split(' ')
const WORDS = 'new paid sent open closed draft live admin guest small large'.split(' ')

/** A form is its name and its arguments, beside a value that passes. */
const FORMS = [
  (n) => [['string'], `text ${n}`],
  (n) => [['number'], n / 4],
  (n) => [['integer', n + 1], n],
  (n) => [['boolean'], n % 2 === 0],
  (n) => [['text', n + 8], 'a title'],
  (n) => [['choice', times(3, (k) => WORDS[(n + k) % 11])], WORDS[(n + 1) % 11]],
  (n) => [['list', ['string']], times(3, (k) => `tag ${n + k}`)],
]

/** Every third has a list of shapes for its last field. */
function shape(seed, count, isOuter) {
  const fields = times(count, (k) => {
    const n = seed + 17 * k
    const key = NOUNS[n % 12] + PARTS[n % 13]
    if (isOuter && seed % 3 === 0 && k === count - 1) {
      const [form, value] = shape(n, 3, false)
      return { key, form: ['list', form], value: [value, value] }
    }
    const [form, value] = FORMS[(n + k * (seed >> 3)) % FORMS.length](n)
    return { key, form, value, isOptional: k > 0 && n % 4 === 0 }
  })
  return [['shape', fields], Object.fromEntries(fields.map(({ key, value }) => [key, value]))]
}

export const cold = times(200, (i) => {
  const [form, value] = shape(i, 4 + (i % 7), true)
  return { form, value }
})

/** A form in one library's words. `spelling` has a function for each name. */
export function spell([name, part], spelling) {
  if (name === 'list') return spelling.list(spell(part, spelling))
  if (name !== 'shape') return spelling[name](part)
  return spelling.shape(part.map((field) => ({ ...field, type: spell(field.form, spelling) })))
}
