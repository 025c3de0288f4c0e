import { parsers } from './parsers.js'

export const { parseObject, parseQuery } = parsers((schema) => schema)
