import { fault, type PropCheck } from './site.ts'
import { preciseTypeName, withArticle } from './type-names.ts'
import { warn } from './warn.ts'

/**
 * Warns now and gives a check that React finds no fault with, as the original does. A strict run
 * fails it, because a mistake in a spec must not let every value through.
 */
function misused(message: string): PropCheck {
  warn(message)
  return (value, site) =>
    site.run.strict ? fault(value, site, 'validator', () => message) : undefined
}

export function misusedOneOf(args: readonly unknown[]): PropCheck | undefined {
  if (Array.isArray(args[0])) return undefined
  return misused(
    args.length > 1
      ? `Invalid arguments supplied to oneOf, expected an array, got ${args.length} arguments. ` +
          'A common mistake is to write oneOf(x, y, z) instead of oneOf([x, y, z]).'
      : 'Invalid argument supplied to oneOf, expected an array.',
  )
}

export function misusedOneOfType(branches: unknown): PropCheck | undefined {
  if (!Array.isArray(branches)) {
    return misused('Invalid argument supplied to oneOfType, expected an instance of array.')
  }
  const index = branches.findIndex((branch) => typeof branch !== 'function')
  if (index < 0) return undefined
  return misused(
    'Invalid argument supplied to oneOfType. Expected an array of check functions, but ' +
      `received ${withArticle(preciseTypeName(branches[index]))} at index ${index}.`,
  )
}
