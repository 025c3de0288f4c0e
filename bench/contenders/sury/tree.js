import * as S from 'sury'
import { asserting } from './config.js'

export const tree = asserting(
  S.recursive('Tree', (Tree) =>
    S.schema({ id: S.integer.with(S.gte, 1), label: S.string, children: S.array(Tree) }),
  ),
)
