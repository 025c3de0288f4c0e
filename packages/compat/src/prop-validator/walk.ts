import { isRecord } from '../../../runtime/src/values/kind-of.ts'
import type { Holder } from '../core/check.ts'
import { extraKeys, shape } from '../core/containers.ts'
import { wrapProps, type ObjectName, type Path } from './paths.ts'
import { MISMATCH, pathOf, rowFrom, ruleOf, toRow, type Rule, type Site } from './rule.ts'
import type { Fields, Row, Validation, Validator } from './types.ts'
import { isFunction } from './values.ts'

const UNDECLARED: Rule = {
  labels: [],
  check: (value) => (value === undefined ? undefined : MISMATCH),
  required: true,
  takesUndefined: true,
  undeclared: true,
}

const AN_OBJECT: Rule = { labels: ['Object'], check: () => MISMATCH, required: true }

function addRows(validator: unknown, value: unknown, site: Site, rows: Row[]): void {
  rows.push(rowFrom(validator, value, site))
  if (value) ruleOf(validator)?.expand?.(value, pathOf(site), rows)
}

export function expandFields(fields: Fields, isExact: boolean): NonNullable<Rule['expand']> {
  return (value, objectParent, rows) => {
    const holder = value as Holder
    const state = { objectParent, isExact }
    const addField = (_: Holder, key: string): undefined =>
      void addRows(fields[key], holder[key], { key, holder, state }, rows)
    shape(fields, addField)(holder, undefined)
    if (!isExact || typeof value !== 'object') return
    for (const key of extraKeys(fields, holder)) {
      rows.push(toRow(UNDECLARED, holder[key], { key, holder, state }))
    }
  }
}

function rootSite(value: unknown, objectParent: Path): Site {
  return { key: null, holder: value, state: { objectParent, isExact: false } }
}

/** A row for every field, nested ones included. `objectName` starts each path. */
export function validateProps(
  propTypes: Fields | Validator,
  props: unknown,
  objectName?: ObjectName,
): Validation {
  const [spec, value, path] = wrapProps(propTypes, props, objectName)
  const results: Row[] = []
  if (!isRecord(spec)) {
    addRows(spec, value, rootSite(value, path), results)
  } else if (isFunction(value) || (typeof value === 'object' && value !== null)) {
    expandFields(spec as Fields, false)(value, path, results)
  } else {
    results.push(toRow(AN_OBJECT, value, rootSite(value, path.length > 0 ? path : ['<anonymous>'])))
  }
  const errors = results.filter((row) => !row.isValid)
  return { isValid: errors.length === 0, results, errors }
}
