// Unions, intersections and negations, in the plainest form that means the same. Code generators
// and models do much better with one `enum` or one object than with a nest of `anyOf` and `allOf`.
import type { Context } from './context.ts'
import { ANYTHING, hasOnly, isAnything, isNothing, NOTHING, type Fragment } from './fragment.ts'

/** One of these values, which are of one type. */
export function constants(values: unknown[], { target }: Context): Fragment {
  const [first] = values
  const isOpenApi = target === 'openapi-3.0'
  // OpenAPI 3.0 has null only as an addition to some type.
  if (first === null) return isOpenApi ? orNull({ type: 'string', enum: [] }) : { type: 'null' }
  const type = typeof first
  return values.length > 1 || isOpenApi ? { type, enum: values } : { type, const: first }
}

function orNull(fragment: Fragment): Fragment {
  const values = fragment.enum && { enum: [...new Set([...fragment.enum, null])] }
  return { ...fragment, nullable: true, ...values }
}

function isNull(fragment: Fragment | undefined): boolean {
  if (!fragment || !hasOnly(fragment, 'type', 'enum', 'nullable')) return false
  const { type, nullable, enum: values } = fragment
  return type === 'null' || (nullable === true && values?.length === 1 && values[0] === null)
}

/** The values of a fragment that only lists some. */
function valuesIn(fragment: Fragment): unknown[] | undefined {
  if (!hasOnly(fragment, 'type', 'const', 'enum')) return undefined
  const values = 'const' in fragment ? [fragment.const] : fragment.enum
  const fits = (value: unknown): boolean =>
    Object(value) !== value && typeof value === fragment.type
  return values?.length && values.every(fits) && !values.includes(null) ? values : undefined
}

/** The branches, with the constants of each type as one, where the first of them stood. */
function withEnums(branches: Fragment[], context: Context): Fragment[] {
  const groups = new Map<unknown, Fragment[]>()
  for (const branch of branches) {
    const key = isNull(branch) ? 'null' : valuesIn(branch) ? branch.type : branch
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)!.push(branch)
  }
  return Array.from(groups.values(), (group) => {
    const values = new Set(group.flatMap((branch) => valuesIn(branch) ?? []))
    return values.size > 0 ? constants([...values], context) : group[0]!
  })
}

function flatten(fragments: Fragment[], keyword: 'anyOf' | 'allOf'): Fragment[] {
  return fragments.flatMap((one) => (hasOnly(one, keyword) && one[keyword]) || [one])
}

export function anyOf(fragments: Fragment[], context: Context): Fragment {
  const branches = withEnums(flatten(fragments, 'anyOf'), context).filter((one) => !isNothing(one))
  const others = branches.filter((one) => !isNull(one))
  const hasNull = others.length < branches.length
  const isAllButNull = (one: Fragment): boolean => hasOnly(one, 'not') && isNull(one.not)
  if (others.some(isAnything) || (hasNull && others.some(isAllButNull))) return ANYTHING
  if (branches.length < 2) return branches[0] ?? NOTHING
  if (context.target !== 'openapi-3.0' || !hasNull) return { anyOf: branches }

  // `nullable` adds to `type` alone, so these keywords would still refuse null.
  const carrier = others.find(
    (one) => one.type && !(one.anyOf ?? one.allOf ?? one.not ?? one.oneOf),
  )
  if (!carrier) return { anyOf: branches }
  const widened = others.map((one) => (one === carrier ? orNull(one) : one))
  return widened.length > 1 ? { anyOf: widened } : widened[0]!
}

/** Keywords that mean the same whichever of the others stands beside them. */
const INDEPENDENT = [
  ...['type', 'const', 'enum', 'not', 'pattern', 'format', 'contentEncoding'],
  ...['minLength', 'maxLength', 'minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'],
  ...['properties', 'required'],
]

/** One fragment for both, if they do not speak of the same thing. */
function joined(first: Fragment, second: Fragment): Fragment | undefined {
  if (!hasOnly(first, ...INDEPENDENT) || !hasOnly(second, ...INDEPENDENT)) return undefined
  const whole = { ...first, ...second }
  for (const keyword of Object.keys(first)) {
    if (!(keyword in second) || first[keyword] === second[keyword]) continue
    if (keyword === 'required')
      whole.required = [...new Set([...first.required!, ...second.required!])]
    else if (keyword !== 'properties') return undefined
    else if (Object.keys(first.properties!).some((key) => Object.hasOwn(second.properties!, key))) {
      return undefined
    } else whole.properties = { ...first.properties, ...second.properties }
  }
  return whole
}

export function allOf(fragments: Fragment[]): Fragment {
  if (fragments.some(isNothing)) return NOTHING
  const parts: Fragment[] = []
  for (const part of flatten(fragments, 'allOf').filter((one) => !isAnything(one))) {
    const whole = parts.length > 0 && joined(parts.at(-1)!, part)
    if (whole) parts[parts.length - 1] = whole
    else parts.push(part)
  }
  return parts.length > 1 ? { allOf: parts } : (parts[0] ?? ANYTHING)
}

export function not(fragment: Fragment): Fragment {
  return (hasOnly(fragment, 'not') && fragment.not) || { not: fragment }
}
