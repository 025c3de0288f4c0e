import type { Step } from './lower/steps.ts'
import { characterTests } from './passes/character-tests.ts'
import { cheapFirst } from './passes/cheap-first.ts'
import { dropImplied } from './passes/drop-implied.ts'
import { groupLiterals } from './passes/group-literals.ts'
import type { Pass } from './passes/rewrite.ts'
import { stringsFirst } from './passes/strings-first.ts'
import { switchOnTag } from './passes/switch-on-tag.ts'
import { unrollLists } from './passes/unroll-lists.ts'

/** In the order that they run. Each may be left out, and the guard gives the same results. */
export const PASSES: Readonly<Record<string, Pass>> = {
  dropImplied,
  cheapFirst,
  switchOnTag,
  groupLiterals,
  stringsFirst,
  characterTests,
  unrollLists,
}

export function optimise(steps: Step[], passes: Pass[]): Step[] {
  return passes.reduce((result, pass) => pass(result), steps)
}
