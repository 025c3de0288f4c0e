import { isError } from '../core/tests.ts'
import { arrayify, copy, each, noop, typeOf, undef } from './collections.ts'
import { addNullable, addOptional, getRequiredVersion, setupChecker } from './modifiers.ts'
import { getCheckerDisplay, getError, list, nAtL, t } from './wording.ts'

/** What the authors of custom checkers get as `apiCheck.utils`. */
export const utils = {
  each,
  copy,
  typeOf,
  arrayify,
  getCheckerDisplay,
  isError,
  list,
  getError,
  nAtL,
  t,
  undef,
  checkerHelpers: { addOptional, getRequiredVersion, setupChecker, addNullable },
  noop,
}
