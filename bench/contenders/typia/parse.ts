import typia, { type tags } from 'typia'
import type { Moltar, Order } from './five.ts'

interface Query {
  page?: number & tags.Type<'int32'> & tags.Minimum<1>
  size?: number & tags.Type<'int32'> & tags.Minimum<1> & tags.Maximum<100>
  sort?: 'new' | 'top' | 'old'
  open?: boolean
  tags: string[]
  q?: string
}

export const parseObject = typia.misc.createAssertClone<Moltar>()
export const parseOrder = typia.misc.createAssertClone<Order>()

const readQuery = typia.http.createAssertQuery<Query>()

// typia fills in no defaults.
export function parseQuery(params: URLSearchParams): Query {
  const { page = 1, size = 20, sort = 'new', open = false, tags, q = '' } = readQuery(params)
  return { page, size, sort, open, tags, q }
}
