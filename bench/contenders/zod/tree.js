import * as z from 'zod'
import { Tree } from './composed.js'

export const tree = (v) => (z.validate(Tree, v) ? v : Tree.parse(v))
