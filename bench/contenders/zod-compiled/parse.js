import { compile } from 'zod'
import { parsers } from '../zod/parsers.js'

export const { parseObject, parseQuery } = parsers((schema) => compile(schema, { strict: true }))
