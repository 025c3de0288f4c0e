import * as v from 'valibot'
import { COLOURS } from '../../workloads/colours.js'
import { fieldsOf } from '../../workloads/columns.js'
import { schemas } from './five.js'

const { Order } = schemas

const asserting = (schema) => (x) => (v.is(schema, x) ? x : v.parse(schema, x))
const event = (tag, fields) => v.object({ type: v.literal(tag), ...fields })
const text = (min, max) => v.pipe(v.string(), v.minLength(min), v.maxLength(max))
const within = (limit) => v.pipe(v.number(), v.minValue(-limit), v.maxValue(limit))

export const tagged = asserting(
  v.variant('type', [
    event('click', { x: v.number(), y: v.number() }),
    event('key', { key: v.string(), shift: v.boolean() }),
    event('scroll', { top: v.number() }),
    event('resize', { width: v.number(), height: v.number() }),
    event('focus', { target: v.string() }),
    event('input', { target: v.string(), value: v.string() }),
    event('load', { url: v.string(), ms: v.number() }),
    event('error', { message: v.string(), fatal: v.boolean() }),
  ]),
)

export const literals = asserting(v.picklist(COLOURS))

export const exact = asserting(
  v.strictObject({
    id: v.number(),
    name: v.string(),
    email: v.string(),
    admin: v.boolean(),
    score: v.number(),
  }),
)

export const wideExact = asserting(v.strictObject(fieldsOf(v.number())))
export const strings = asserting(v.array(v.string()))
export const tuple = asserting(v.strictTuple([v.string(), v.number(), v.number(), v.boolean()]))
export const pairs = asserting(v.array(v.strictTuple([v.string(), v.number()])))
export const points = asserting(v.array(v.strictTuple([within(90), within(180)])))
export const map = asserting(v.map(v.string(), v.number()))
export const set = asserting(v.set(v.string()))

export const lengths = asserting(
  v.object({
    title: text(1, 80),
    country: v.pipe(v.string(), v.length(2)),
    tags: v.pipe(v.array(text(1, 20)), v.minLength(1), v.maxLength(5)),
  }),
)

export const nested = asserting(v.array(v.array(v.number())))
export const polymorphic = asserting(
  v.object({ id: v.number(), name: v.string(), active: v.boolean() }),
)
export const isFailing = (x) => v.is(Order, x)

export function validate(x) {
  const result = v.safeParse(Order, x)
  return result.success || result.issues.map((issue) => issue.message)
}
