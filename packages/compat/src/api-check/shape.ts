import { isRecord } from '../../../runtime/src/values/kind-of.ts'
import { custom, type Check, type Holder } from '../core/check.ts'
import { extraKeys, shape } from '../core/containers.ts'
import { kind } from '../core/tests.ts'
import { conditions } from './conditions.ts'
import { objectOf } from './members.ts'
import type { Define } from './modifiers.ts'
import { describeShape } from './shape-display.ts'
import { mustBe, run, toChecker, type ApiCheck, type Fault, type Site } from './site.ts'
import type { Checker, CustomChecker, Fields, ShapeCreator, TypeFunction } from './types.ts'
import { nAtL, t, typeFunction } from './wording.ts'

function checkFields(fields: Fields): Check<Site, Fault, Holder> {
  const walk = shape<string, Fault>(fields, (holder, name, location) => {
    const checker = fields[name] as CustomChecker
    if (checker?.isOptional && !Object.hasOwn(holder, name)) return undefined
    return run(checker, holder[name], { name, location, holder })
  })
  return (holder, { name, location }) =>
    walk(holder, location && name ? `${location}/${name}` : `${location || name || ''}`)
}

function shapeType(fields: Fields, type: string): TypeFunction {
  // Fails now, not at the first call, if a field has no checker.
  describeShape(fields)
  return typeFunction({ strict: false, optional: false, type }, (options) =>
    describeShape(fields, options),
  )
}

function noExtras(fields: Fields, loose: ApiCheck): ApiCheck {
  const quoted = (keys: string[]): string => t(keys.join('`, `'))
  return (value, site) => {
    const fault = loose(value, site)
    if (fault) return fault
    const extra = extraKeys(fields, value as object)
    if (extra.length === 0) return undefined
    return () =>
      new Error(
        `${nAtL(site.name, site.location)} cannot have extra properties: ${quoted(extra)}.` +
          `It is limited to ${quoted(Object.keys(fields))}`,
      )
  }
}

export function shapeCreator(define: Define): ShapeCreator {
  const create = (given: Fields): ReturnType<ShapeCreator> => {
    const fields = given ?? {}
    const check = custom(isRecord, mustBe('Object'), checkFields(fields))
    const loose = define(check, { type: shapeType(fields, 'shape'), shortType: 'shape' })
    const type = typeFunction(
      { strict: true, optional: false, type: 'shape' },
      loose.type as TypeFunction,
    )
    const strict = define(noExtras(fields, check), { type, shortType: 'strict shape' })
    return Object.assign(loose, { strict })
  }
  return Object.assign(create, conditions(define))
}

export function withProperties(define: Define, properties: Fields): Checker {
  const shortType = 'func.withProperties'
  const aFunction = custom(kind('function'), mustBe('Function'))
  const checkers = toChecker(objectOf(toChecker(aFunction), mustBe('objectOf[Function]')))
  const misuse = checkers(properties, 'properties', `apiCheck.${shortType}`)
  if (misuse) throw misuse
  const check = custom(kind('function'), mustBe('Function'), checkFields(properties))
  return define(check, { type: shapeType(properties, shortType), shortType })
}
