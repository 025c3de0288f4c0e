import { ExpressionError, validate, type Issue } from '../../packages/runtime/src/index.ts'
import { MAX_ISSUES } from '../../packages/runtime/src/issues/result.ts'
import type { State } from './state.ts'

export interface Verdict {
  outcome: 'passes' | 'fails' | 'none'
  summary: string
  issues: Issue[]
}

export function noVerdict(reason: string): Verdict {
  return { outcome: 'none', summary: `No verdict: ${reason}`, issues: [] }
}

function summaryOf({ length }: Issue[]): string {
  if (length === MAX_ISSUES) return `Fails. These are the first ${length} issues`
  return `Fails with ${length} ${length === 1 ? 'issue' : 'issues'}`
}

/** For an expression that `explain` finds no mistake in. */
export function verdictFor({ expression, value }: State): Verdict {
  let parsed: unknown
  try {
    parsed = value.trim() ? JSON.parse(value) : undefined
  } catch (error) {
    return noVerdict(`the value is not JSON. ${(error as Error).message}`)
  }
  try {
    const result = validate(parsed, expression)
    return result.ok
      ? { outcome: 'passes', summary: 'Passes', issues: [] }
      : { outcome: 'fails', summary: summaryOf(result.issues), issues: result.issues }
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error
    return noVerdict('a signature or a placeholder needs code, and JSON holds none.')
  }
}
