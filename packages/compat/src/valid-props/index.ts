import { create as createValidator } from './create.ts'
import type { Validator } from './validator.ts'

const props = /* @__PURE__ */ createValidator() as Validator

export default props

export const validate: Validator['validate'] = props.validate
export const createSchemaValidator: Validator['createSchemaValidator'] = props.createSchemaValidator
export const attach: Validator['attach'] = props.attach
export const registerType: Validator['registerType'] = props.registerType
export const registerSchema: Validator['registerSchema'] = props.registerSchema
export const use: Validator['use'] = props.use
export const setVerbose: Validator['setVerbose'] = props.setVerbose
export const create: Validator['create'] = props.create
