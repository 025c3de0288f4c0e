import { isRecord } from '../../../runtime/src/values/kind-of.ts'
import { custom, union, type Holder } from '../core/check.ts'
import { dictionary, list } from '../core/containers.ts'
import type { Define } from './modifiers.ts'
import { mustBe, run, toCheck, type ApiCheck, type Fault, type Site } from './site.ts'
import type { Checker, Checkers, CustomChecker, DisplayOptions } from './types.ts'
import { getCheckerDisplay, typeFunction } from './wording.ts'

type Reject = ReturnType<typeof mustBe>

const NOWHERE: Site = { name: undefined, location: undefined, holder: undefined }

/** A branch is not told of the holder. */
function attempt(checker: CustomChecker, value: unknown, site: Site): Fault | undefined {
  return run(checker, value, site.holder === undefined ? site : { ...site, holder: undefined })
}

function arrayOf(checker: CustomChecker, reject: Reject): ApiCheck {
  const check = toCheck(checker)
  const members = list<Site, Fault>((items, index, site) => {
    const item = items[index]
    const isHole = item === undefined && !(index in items)
    return !isHole && check(item, NOWHERE) ? reject(items, site) : undefined
  })
  return custom(Array.isArray, reject, members)
}

export function objectOf(checker: CustomChecker, reject: Reject): ApiCheck {
  const check = toCheck(checker)
  const members = dictionary<Site, Fault>((holder: Holder, name, site) => {
    const fault = check(holder[name], { name, location: site.name, holder: undefined })
    return fault && reject(holder, site)
  })
  return custom(isRecord, mustBe('Object'), members)
}

function typeOrArrayOf(checker: CustomChecker, reject: Reject): ApiCheck {
  const many = arrayOf(checker, reject)
  return (value, site) => attempt(checker, value, site) && many(value, site)
}

function shortName(checker: CustomChecker): unknown {
  return getCheckerDisplay(checker, { short: true })
}

/** The checkers that are built from other checkers. Each reports a failure as its own. */
export function memberCheckers(
  define: Define,
): Pick<Checkers, 'oneOfType' | 'arrayOf' | 'objectOf' | 'typeOrArrayOf'> {
  function composite(
    kind: string,
    members: readonly CustomChecker[],
    create: (reject: Reject) => ApiCheck,
    describe: (options?: DisplayOptions) => unknown,
  ): Checker {
    const shortType = `${kind}[${members.map(shortName).join(', ')}]`
    const type = typeFunction({ optional: false, type: kind }, (options) =>
      options?.short ? shortType : describe(options),
    )
    return define(create(mustBe(shortType)), { type, shortType })
  }

  const container =
    (kind: string, create: typeof arrayOf) =>
    (checker: CustomChecker): Checker =>
      composite(
        kind,
        [checker],
        (reject) => create(checker, reject),
        (options) => getCheckerDisplay(checker, options),
      )

  return {
    oneOfType: (checkers) =>
      composite(
        'oneOfType',
        checkers,
        (reject) => union(checkers, attempt, reject),
        (options) => checkers.map((checker) => getCheckerDisplay(checker, options)),
      ),
    arrayOf: container('arrayOf', arrayOf),
    objectOf: container('objectOf', objectOf),
    typeOrArrayOf: container('typeOrArrayOf', typeOrArrayOf),
  }
}
