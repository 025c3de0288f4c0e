import * as S from 'sury'
import { asserting } from './config.js'

export const formats = asserting(
  S.schema({ email: S.email, id: S.uuid, seen: S.isoDateTime, site: S.httpUrl }),
)
