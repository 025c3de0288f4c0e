import { run } from './site.ts'
import type { CustomChecker } from './types.ts'
import { t } from './wording.ts'

function help({ help }: CustomChecker, value: unknown): string {
  const advice = typeof help === 'function' ? help(value as never) : help
  return advice ? ` - ${advice}` : ''
}

export function tooFew(
  api: readonly CustomChecker[],
  args: ArrayLike<unknown>,
): string[] | undefined {
  const required = api.filter((checker) => !checker.isOptional).length
  if (args.length >= required) return undefined
  return [`Not enough arguments specified. Requires ${t(required)}, you passed ${t(args.length)}`]
}

/** A remark on each argument if any of them fails. */
export function mismatches(
  api: readonly CustomChecker[],
  args: ArrayLike<unknown>,
): string[] | undefined {
  const remarks: string[] = []
  let failed = false
  for (const [position, checker] of api.entries()) {
    const index = remarks.length
    if (index >= args.length) break
    const location = `Argument ${index + 1}${checker.isOptional ? ' (optional)' : ''}`
    const fault = run(checker, args[index], { name: 'value', location, holder: undefined })
    // An optional argument that does not fit was left out, if a later checker can take the value.
    if (fault && checker.isOptional && position < api.length - 1) continue
    remarks.push(fault ? fault().message + help(checker, args[index]) : `${t(location)} passed`)
    failed ||= fault !== undefined
  }
  return failed ? remarks : undefined
}
