import { PropTypes } from './prop-types.ts'
import { util } from './toolbox.ts'
import { validateProps } from './walk.ts'

export type { RangeCreator, Requireable, Row, Validation, Validator } from './types.ts'
export { PropTypes, util, validateProps }

export default { validateProps, util, PropTypes }
