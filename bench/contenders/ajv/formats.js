import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import * as schemas from '../json-schema/composed.js'
import { fail, options } from './five.js'

// Its `fast` mode does not check the ranges of a date's or a time's fields.
const isAccount = addFormats(new Ajv(options)).compile(schemas.formats)

export const formats = (v) => (isAccount(v) ? v : fail(isAccount))
