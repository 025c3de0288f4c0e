import Ajv from 'ajv'
import * as schemas from '../json-schema/composed.js'
import { fail, options } from './five.js'

const isTree = new Ajv(options).compile(schemas.tree)

export const tree = (v) => (isTree(v) ? v : fail(isTree))
