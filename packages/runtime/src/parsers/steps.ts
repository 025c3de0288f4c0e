// What stands after `|>` and is no expression.
import type { Expectation } from '../issues/fault.ts'
import { raise, type Report, type Site } from '../language/mistakes.ts'
import { referenceTo } from '../language/nodes.ts'
import type { Node } from '../language/tree.ts'
import { meaningOf } from '../resolve/meanings.ts'
import { isClass, isSchema } from '../values/given.ts'
import { readJson } from './text/index.ts'

/** Each takes a string. But for `json`, it is the method of this name. */
export const STEPS: Readonly<Record<string, (text: string) => unknown>> = {
  trim: (text) => text.trim(),
  lower: (text) => text.toLowerCase(),
  upper: (text) => text.toUpperCase(),
  json: readJson,
}

/** What `json` expects of a string that it cannot read. */
export const JSON_TEXT: Expectation['words'] = 'JSON'

export function stepNode(run: unknown, name?: string): Node {
  const step = run as (value: unknown) => unknown
  return { form: 'conversion', how: 'step', members: [], run: step, name, parses: true }
}

/** A name that is a whole step. A function's result is then the output, and not a verdict. */
export function stepOf(value: unknown, name: string, site: Site, report: Report = raise): Node {
  const isCast = ([Number, String, Boolean, BigInt] as unknown[]).includes(value)
  const isStep = typeof value === 'function' && !isSchema(value) && (isCast || !isClass(value))
  return isStep ? referenceTo(stepNode(value), name) : meaningOf(value, name, site, report)
}
