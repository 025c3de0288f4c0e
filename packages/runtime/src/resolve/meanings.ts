// The one place that says what a given value means. A plugin asks at build time about the values
// that it can see, and compiled code asks at run time about the others.
import { standardCheck, type StandardSchema } from '../checks/custom.ts'
import { show } from '../issues/text.ts'
import { raise, type Report, type Site } from '../language/mistakes.ts'
import { constantNode, referenceTo, unionOf } from '../language/nodes.ts'
import type { Sign } from '../language/terms.ts'
import type { Literal, Node, Range, ReferenceNode } from '../language/tree.ts'
import { insideOf, isClass, isPlainObject, isSchema } from '../values/given.ts'
import { kindOf } from '../values/kind-of.ts'
import { misuseOf } from '../values/operands.ts'

const USABLE = 'a schema, a pattern, a predicate, a constant or a list of constants'

function isConstant(value: unknown): value is Literal | null | undefined {
  return Object(value) !== value
}

/** The values of an array, an enum or an object of constants. */
function valuesOf(list: unknown): unknown[] | undefined {
  if (Array.isArray(list)) return [...list]
  if (!isPlainObject(list)) return undefined
  // A numeric enum also maps each number back to its name.
  const isReverse = ([key, value]: [string, unknown]): boolean =>
    typeof value === 'string' && typeof list[value] === 'number' && `${list[value]}` === key
  return Object.entries(list).flatMap((entry) => (isReverse(entry) ? [] : [entry[1]]))
}

/** A RegExp or a function, which mean the same as a name and as an assertion. */
export function testNode(value: unknown): Node | undefined {
  // A copy, so that matching never moves the caller's lastIndex.
  if (kindOf(value) === 'regexp') return { form: 'pattern', pattern: new RegExp(value as RegExp) }
  return typeof value === 'function'
    ? { form: 'predicate', test: value as () => unknown }
    : undefined
}

function nodeFor(value: unknown): Node | undefined {
  if (isSchema(value)) {
    const { source, check = standardCheck(value as StandardSchema) } = insideOf(value) ?? {}
    return { form: 'custom', check, source, schema: value as object }
  }
  if (isConstant(value)) return value === undefined ? value : constantNode(value)
  const values = valuesOf(value)
  if (!values) return testNode(value)
  return values.every(isConstant) ? unionOf([...new Set(values)].map(constantNode)) : undefined
}

/** A name in the place of a type. With no name, it is a schema. */
export function meaningOf(
  value: unknown,
  name?: string,
  site?: Site,
  report: Report = raise,
): ReferenceNode {
  const unit = insideOf(value)?.unit
  if (unit) return { ...unit, name }
  const node = nodeFor(value)
  if (!node) report(misuseOf(value, name, site, 'unusable-name', USABLE))
  else if (node.form === 'predicate' && isClass(value)) {
    const hint = ` Write "instanceof ${name}".`
    report({ code: 'missing-instanceof', detail: ` before the class ${show(name)}`, hint, site })
  }
  return referenceTo(node ?? unionOf([]), name)
}

/** A name inside a range. */
export function boundOf(value: unknown, name: string, site: Site, report: Report = raise): number {
  if (typeof value === 'number' && !Number.isNaN(value)) return value
  report(misuseOf(value, name, site, 'invalid-bound', 'a number'))
  return NaN
}

/** A name after `@`. */
export function messageOf(
  value: unknown,
  name: string,
  site: Site,
  report: Report = raise,
): string {
  if (typeof value === 'string') return value
  report(misuseOf(value, name, site, 'unusable-name', 'a string'))
  return ''
}

export type Bound = [sign: Sign, limit: number]

export function rangeOf(
  bounds: Bound[],
  written: string | undefined,
  site: Site,
  report: Report = raise,
): Range {
  let [min, max] = [-Infinity, Infinity]
  for (const [sign, limit] of bounds) {
    if (sign[0] === '>') min = Math.max(min, limit)
    else max = Math.min(max, limit)
  }
  const excluded = bounds.flatMap(([sign, limit]) => (sign.length === 1 ? limit : []))
  if (min > max || (min === max && excluded.includes(min))) report({ code: 'empty-range', site })
  return written ? { min, max, excluded, written } : { min, max, excluded }
}
