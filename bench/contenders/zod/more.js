import { moreChecks } from './more-checks.js'

export const {
  tagged,
  literals,
  exact,
  tuple,
  map,
  set,
  lengths,
  nested,
  polymorphic,
  isFailing,
  validate,
} = moreChecks((schema) => schema)
