import { moreChecks } from './more-checks.js'

export const {
  tagged,
  literals,
  exact,
  wideExact,
  strings,
  tuple,
  pairs,
  points,
  map,
  set,
  lengths,
  nested,
  polymorphic,
  isFailing,
  validate,
} = moreChecks((schema) => schema)
