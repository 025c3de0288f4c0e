import './config.js'
import { type } from 'arktype'

const Tree = type({ id: 'number.integer >= 1', label: 'string', children: 'this[]' })

export const tree = (v) => (Tree.allows(v) ? v : Tree.assert(v))
