import { parsers } from './parsers.js'

export const { parseObject, parseOrder, parseQuery } = parsers((schema) => schema)
