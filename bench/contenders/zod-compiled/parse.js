import { compile } from 'zod'
import { parsers } from '../zod/parsers.js'

export const { parseObject, parseOrder, parseQuery } = parsers((schema) =>
  compile(schema, { strict: true }),
)
