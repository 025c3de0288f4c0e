import { compile } from 'zod'
import { moreChecks } from '../zod/more-checks.js'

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
} = moreChecks((schema) => compile(schema, { strict: true }))
