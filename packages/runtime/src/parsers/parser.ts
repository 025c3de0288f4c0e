// A parser from its function, interpreted or compiled.
import { standardOf } from '../api/schema.ts'
import { tooDeep } from '../checks/too-deep.ts'
import type { Frame } from '../issues/errors.ts'
import type { Fault } from '../issues/fault.ts'
import { throwFailure } from '../issues/issue.ts'
import { usualMessage } from '../issues/known-messages.ts'
import { issuesOf, MAX_ISSUES, resultOf } from '../issues/result.ts'
import { escape } from '../issues/text.ts'
import type { Node, SchemaSource } from '../language/tree.ts'
import type { Parser, Result } from '../types/api.ts'
import type { Inside } from '../values/given.ts'
import { labelOf } from '../values/operands.ts'
import { checkFrom, Refusal, type Convert } from './convert.ts'

/** The error for a parser's faults. Its input may hold secrets, so it shows no value. */
function failParse(frame: Frame, faults: Fault[], name: unknown): never {
  const label = escape(labelOf(typeof name === 'number' ? undefined : name))
  const issues = issuesOf(faults, label)
  const lines = issues.map(({ message, path, expected, actual }, i) => {
    const isUsual = message === usualMessage(label, faults[i]!, expected, actual)
    // A message of the user's own is for the place beside its field, and does not name it.
    return isUsual || path.length === 0 ? message : `${path.join('.')}: ${message}`
  })
  const { path, expected, actual, code } = issues[0]!
  const message = escape(lines.join('; '))
  const failure = { path, expected, actual, message, issues }
  throwFailure(frame, Object.assign(failure, code === 'too-deep' && { code }))
}

function outputOf(convert: Convert, value: unknown): unknown {
  try {
    return convert(value, MAX_ISSUES)
  } catch (error) {
    return new Refusal(tooDeep(error, value))
  }
}

/** The output, or a `CheckError` at the caller of `frame`. */
export function parsed(frame: Frame, convert: Convert, value: unknown, name?: unknown): unknown {
  const output = outputOf(convert, value)
  return output instanceof Refusal ? failParse(frame, output.faults, name) : output
}

/** No method uses `this`. */
export function parserFrom(
  [convert, target]: [Convert, () => Node],
  ...source: SchemaSource
): Parser {
  function parse(value: unknown, name?: unknown): unknown {
    return parsed(parse, convert, value, name)
  }

  function validate(value: unknown): Result<unknown> {
    const output = outputOf(convert, value)
    return output instanceof Refusal ? resultOf(value, output.faults) : { ok: true, value: output }
  }

  const check = checkFrom(convert)
  const unit = { form: 'reference', target, isSchema: true, parses: true, convert, check } as const
  return {
    parse,
    validate,
    '~standard': standardOf(validate),
    '~tersetype': { source, unit } satisfies Inside,
  } as unknown as Parser
}
