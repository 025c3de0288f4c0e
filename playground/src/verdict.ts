import {
  configure,
  type Issue,
  type Parser,
  type Schema,
} from '../../packages/runtime/src/index.ts'
import { MAX_ISSUES } from '../../packages/runtime/src/issues/result.ts'
import { english } from '../../packages/runtime/src/messages/index.ts'
import { printValue } from './print-value.ts'
import type { State } from './state.ts'

export interface Verdict {
  outcome: 'passes' | 'fails' | 'none'
  summary: string
  issues: Issue[]
  /** A parser's. */
  output?: string | undefined
}

export function noVerdict(reason: string): Verdict {
  return { outcome: 'none', summary: `No verdict: ${reason}`, issues: [] }
}

function summaryOf({ length }: Issue[]): string {
  if (length === MAX_ISSUES) return `Fails. These are the first ${length} issues`
  return `Fails with ${length} ${length === 1 ? 'issue' : 'issues'}`
}

function inputIn(text: string): unknown {
  if (text.startsWith('?')) return new URLSearchParams(text)
  return text ? JSON.parse(text) : undefined
}

export function verdictFor(schema: Schema | Parser, { value, forPeople }: State): Verdict {
  let input: unknown
  try {
    input = inputIn(value.trim())
  } catch (error) {
    return noVerdict(`the value is not JSON. ${(error as Error).message}`)
  }
  configure({ messages: forPeople ? english : null })
  const result = schema.validate(input)
  if (!result.ok)
    return { outcome: 'fails', summary: summaryOf(result.issues), issues: result.issues }
  return 'parse' in schema
    ? {
        outcome: 'passes',
        summary: 'Passes, and gives',
        issues: [],
        output: printValue(result.value),
      }
    : { outcome: 'passes', summary: 'Passes', issues: [] }
}
