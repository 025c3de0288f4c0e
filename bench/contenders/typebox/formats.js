import { Compile } from 'typebox/schema'
import * as schemas from '../json-schema/composed.js'

const Account = Compile(schemas.formats)

export const formats = (v) => Account.Parse(v)
