import { has } from './collections.ts'
import type { Define } from './modifiers.ts'
import { mustBe, run, type ApiCheck, type Site } from './site.ts'
import type { Checker, CustomChecker, ShapeCreator } from './types.ts'
import { getCheckerDisplay, list, t, typeFunction } from './wording.ts'

/** Whether a field may be as it is, given or not, in its holder. */
type Rule = (given: boolean, holds: (key: string) => boolean) => boolean

function isOwn(value: unknown, { holder, name }: Site): boolean {
  return holder === undefined ? value !== undefined : has(holder, name)
}

function keysOf(others: string | string[]): string[] {
  return Array.isArray(others) ? others : [others]
}

/** The checkers for a field of a shape whose presence depends on other fields. */
export function conditions(
  define: Define,
): Pick<ShapeCreator, 'ifNot' | 'onlyIf' | 'requiredIfNot'> {
  function condition(
    shortType: string,
    description: string,
    checker: CustomChecker,
    allows: Rule,
    isGiven = isOwn,
  ): Checker {
    const type = typeFunction({ optional: false, type: 'ifNot', description }, (options) =>
      options?.short ? shortType : getCheckerDisplay(checker),
    )
    const reject = mustBe(shortType)
    const check: ApiCheck = (value, site) => {
      const given = isGiven(value, site)
      if (!allows(given, (key) => has(site.holder, key))) return reject(value, site)
      return given ? run(checker, value, site) : undefined
    }
    return define(check, { notRequired: true, type, shortType })
  }

  function ifNot(others: string | string[], checker: CustomChecker): Checker {
    const keys = keysOf(others)
    const description =
      keys.length === 1
        ? `specified only if ${keys[0]} is not specified`
        : `specified only if none of the following are specified: [${list(keys, ', ', 'and ')}]`
    const allows: Rule = (given, holds) => given !== keys.some(holds)
    return condition(`ifNot[${keys.join(', ')}]`, description, checker, allows)
  }

  function onlyIf(others: string | string[], checker: CustomChecker): Checker {
    const keys = keysOf(others)
    const description =
      keys.length === 1
        ? `specified only if ${keys[0]} is also specified`
        : `specified only if all of the following are specified: [${list(keys, ', ', 'and ')}]`
    const allows: Rule = (given, holds) => !given || keys.every(holds)
    const isDefined = (value: unknown): boolean => value !== undefined
    return condition(`onlyIf[${keys.join(', ')}]`, description, checker, allows, isDefined)
  }

  function requiredUnless(all: boolean, keys: string[], checker: CustomChecker): Checker {
    const description =
      `specified if ${all ? 'all of' : 'at least one of'} these are not specified: ` +
      `${t(keys.join(', '))} (otherwise it's optional)`
    const allows: Rule = (given, holds) => given || (all ? keys.every(holds) : keys.some(holds))
    // The stray brace is in the original's message.
    const shortType = `requiredIfNot${all ? '.all' : ''}[${keys.join(', ')}}]`
    return condition(shortType, description, checker, allows)
  }

  const requiredIfNot = (others: string | string[], checker: CustomChecker): Checker =>
    requiredUnless(false, keysOf(others), checker)

  requiredIfNot.all = (others: string[], checker: CustomChecker): Checker => {
    if (!Array.isArray(others)) throw new Error('requiredIfNot.all must be passed an array')
    return requiredUnless(true, others, checker)
  }

  return { ifNot, onlyIf, requiredIfNot }
}
