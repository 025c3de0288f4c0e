import type { Check } from '../checks/check.ts'
import { faultFor, type Complaint } from '../checks/custom.ts'
import { mistake } from '../language/mistakes.ts'
import { referenceTo } from '../language/nodes.ts'
import type { RuleFunction } from '../types/api.ts'
import { isRecord, kindOf } from '../values/kind-of.ts'
import { holds } from '../values/operands.ts'

function complaintsIn(result: unknown): Complaint[] {
  if (result === true || result === undefined) return []
  if (result === false) return [{}]
  if (typeof result === 'string') return [{ message: result }]
  if (Array.isArray(result)) return result.flatMap(complaintsIn)
  if (holds(result) && isRecord(result)) {
    const { message, path = [] } = result
    if (typeof message === 'string' && Array.isArray(path)) return [{ message, path }]
  }
  const wanted = 'a boolean, a message, { message, path } or an array of those'
  throw mistake('invalid-rule', `: expected it to return ${wanted}, got ${kindOf(result)}.`)
}

/** A predicate that explains itself: with a message, and the path that the message is about. */
export const rule = function rule(explain: (value: unknown) => unknown): unknown {
  if (typeof explain !== 'function') {
    throw mistake('invalid-function', ` for rule, got ${kindOf(explain)}.`)
  }
  const check: Check = (value, room) => {
    const complaints = complaintsIn(explain(value))
    if (complaints.length === 0) return undefined
    return complaints.slice(0, room).map((complaint) => faultFor(value, complaint))
  }
  const unit = referenceTo({ form: 'custom', check })
  return Object.assign((value: unknown) => !check(value, 0), { '~tersetype': { unit } })
} as unknown as RuleFunction
