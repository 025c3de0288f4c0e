import * as S from 'sury'
import { COLOURS } from '../../workloads/colours.js'
import { fieldsOf } from '../../workloads/columns.js'
import { asserting } from './config.js'
import { Order } from './five.js'

const { string, number, boolean } = S

const sized = (schema, min, max) => schema.with(S.minLength, min).with(S.maxLength, max)
const within = (limit) => number.with(S.gte, -limit).with(S.lte, limit)
const strict = (fields) => asserting(S.strict(S.schema(fields)))

export const tagged = asserting(
  S.union([
    { type: 'click', x: number, y: number },
    { type: 'key', key: string, shift: boolean },
    { type: 'scroll', top: number },
    { type: 'resize', width: number, height: number },
    { type: 'focus', target: string },
    { type: 'input', target: string, value: string },
    { type: 'load', url: string, ms: number },
    { type: 'error', message: string, fatal: boolean },
  ]),
)

export const literals = asserting(S.union(COLOURS))
export const exact = strict({
  id: number,
  name: string,
  email: string,
  admin: boolean,
  score: number,
})
export const wideExact = strict(fieldsOf(number))
export const strings = asserting(S.array(string))
export const tuple = asserting(S.schema([string, number, number, boolean]))
export const pairs = asserting(S.array(S.schema([string, number])))
export const points = asserting(S.array(S.schema([within(90), within(180)])))

export const lengths = asserting(
  S.schema({
    title: sized(string, 1, 80),
    country: string.with(S.length, 2),
    tags: sized(S.array(sized(string, 1, 20)), 1, 5),
  }),
)

export const nested = asserting(S.array(S.array(number)))
export const polymorphic = asserting(S.schema({ id: number, name: string, active: boolean }))
export const isFailing = S.isInput(Order)

export const validate = (v) => isFailing(v) || [S.parseAsResult(Order, v).error.message]
