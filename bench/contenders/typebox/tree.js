import { Compile } from 'typebox/schema'
import * as schemas from '../json-schema/composed.js'

const Tree = Compile(schemas.tree)

export const tree = (v) => Tree.Parse(v)
