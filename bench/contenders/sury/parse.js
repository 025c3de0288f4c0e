import * as S from 'sury'
import { Moltar, Order } from './five.js'

export const parseObject = S.parseOrThrow(Moltar)
export const parseOrder = S.parseOrThrow(Order)

const Query = S.schema({
  page: S.optional(S.int32.with(S.gte, 1), 1),
  size: S.optional(S.int32.with(S.gte, 1).with(S.lte, 100), 20),
  sort: S.optional(S.union(['new', 'top', 'old']), 'new'),
  open: S.optional(S.boolean, false),
  tags: S.array(S.string),
  q: S.optional(S.string, ''),
})

export const parseQuery = S.parseOrThrow(S.urlSearchParams.with(S.to, Query))
