import * as z from 'zod'
import { COLOURS } from '../../workloads/colours.js'
import { fieldsOf } from '../../workloads/columns.js'
import { order } from './schemas.js'

const event = (tag, fields) => z.object({ type: z.literal(tag), ...fields })
const text = (min, max) => z.string().min(min).max(max)

const schemas = {
  tagged: z.discriminatedUnion('type', [
    event('click', { x: z.number(), y: z.number() }),
    event('key', { key: z.string(), shift: z.boolean() }),
    event('scroll', { top: z.number() }),
    event('resize', { width: z.number(), height: z.number() }),
    event('focus', { target: z.string() }),
    event('input', { target: z.string(), value: z.string() }),
    event('load', { url: z.string(), ms: z.number() }),
    event('error', { message: z.string(), fatal: z.boolean() }),
  ]),
  literals: z.enum(COLOURS),
  exact: z.strictObject({
    id: z.number(),
    name: z.string(),
    email: z.string(),
    admin: z.boolean(),
    score: z.number(),
  }),
  wideExact: z.strictObject(fieldsOf(z.number())),
  strings: z.array(z.string()),
  tuple: z.tuple([z.string(), z.number(), z.number(), z.boolean()]),
  pairs: z.array(z.tuple([z.string(), z.number()])),
  points: z.array(z.tuple([z.number().min(-90).max(90), z.number().min(-180).max(180)])),
  map: z.map(z.string(), z.number()),
  set: z.set(z.string()),
  lengths: z.object({
    title: text(1, 80),
    country: z.string().length(2),
    tags: z.array(text(1, 20)).min(1).max(5),
  }),
  nested: z.array(z.array(z.number())),
  polymorphic: z.object({ id: z.number(), name: z.string(), active: z.boolean() }),
}

/** The checks beyond the first five, with every schema put through `prepare`. */
export function moreChecks(prepare) {
  const Order = prepare(order)
  const checks = {
    isFailing: (v) => z.validate(Order, v),
    validate: (v) =>
      z.validate(Order, v) || Order.safeParse(v).error.issues.map((issue) => issue.message),
  }
  for (const [name, plain] of Object.entries(schemas)) {
    const schema = prepare(plain)
    checks[name] = (v) => (z.validate(schema, v) ? v : schema.parse(v))
  }
  return checks
}
