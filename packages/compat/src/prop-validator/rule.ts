import type { Check } from '../core/check.ts'
import { hiddenSlot } from '../core/hidden-slot.ts'
import { badArguments } from './misuse.ts'
import { joinObjectPath, type Path } from './paths.ts'
import type { Key, Requireable, Row, State, Validator } from './types.ts'
import { getObjectType } from './values.ts'

export interface Site {
  key: Key
  holder: unknown
  state: State
}

export interface Fault {
  exception: unknown
}

export const MISMATCH: Fault = { exception: null }

/** What a validator knows. */
export interface Rule {
  labels: string[]
  /** Decides the value's own row. */
  check: Check<Site, Fault>
  /** Adds the rows of the shapes inside the value, which is at `path`. */
  expand?: (value: unknown, path: Path, rows: Row[]) => void
  required?: boolean
  /** The labels cover null already. */
  hidesNull?: boolean
  /** Undefined is a value like any other, and not a missing one. */
  takesUndefined?: boolean
  /** The key is one that an exact shape does not have. */
  undeclared?: boolean
}

const rules = /* @__PURE__ */ hiddenSlot<Rule>()

export function ruleOf(validator: unknown): Rule | undefined {
  return rules.get(validator)
}

export function pathOf({ key, state }: Site): Path {
  return key === null ? [...state.objectParent] : [...state.objectParent, key]
}

export function applyRule(rule: Rule, value: unknown, site: Site): Fault | undefined {
  if (!rule.required && (value === undefined || value === null)) return undefined
  if (value === undefined && !rule.takesUndefined) return MISMATCH
  try {
    return rule.check(value, site)
  } catch (exception) {
    return { exception }
  }
}

function complaint(rule: Rule, path: string, labels: string[], found: string): string {
  const but = `, but type '${found}' was found`
  if (rule.undeclared) return `Property '${path}' should not be defined${but}`
  // Of `number: integer`, 1.5 has the type and only misses the refinement.
  const typeFits = labels.some((label) => label.split(':')[0] === found)
  return `Property '${path}' should be type '${labels.join(' | ')}'${typeFits ? '' : but}`
}

export function toRow(rule: Rule, value: unknown, site: Site): Row {
  const fault = applyRule(rule, value, site)
  const labels = rule.required || rule.hidesNull ? [...rule.labels] : [...rule.labels, 'null']
  const objectPathList = pathOf(site)
  const objectPath = joinObjectPath(objectPathList)
  const valueType = getObjectType(value)
  return {
    isValid: !fault,
    isRequired: Boolean(rule.required),
    valueType,
    valueExpectedType: labels.join(' | '),
    valueExpectedTypeList: labels,
    objectPath,
    objectPathList,
    key: site.key,
    value,
    message: fault ? complaint(rule, objectPath, labels, valueType) : null,
    exception: fault ? fault.exception : null,
  }
}

/** The row from any validator: ours, or a function that passes its arguments on to one. */
export function rowFrom(validator: unknown, value: unknown, site: Site): Row {
  const rule = ruleOf(validator)
  if (rule) return toRow(rule, value, site)
  const row = typeof validator === 'function' && validator(value, site.key, site.holder, site.state)
  if (typeof row?.isValid === 'boolean') return row as Row
  const path = joinObjectPath(pathOf(site))
  throw badArguments(
    `Property '${path}' needs a validator, such as PropTypes.customProp()`,
    validator,
  )
}

function toValidator(rule: Rule): Validator {
  const validator: Validator = (value, key = null, holder, state) =>
    toRow(rule, value, {
      key,
      holder,
      state: { ...state, objectParent: state?.objectParent ?? [] },
    })
  rules.set(validator, rule)
  return validator
}

export function requireable(rule: Rule): Requireable {
  const required = toValidator({ ...rule, required: true })
  Object.defineProperty(required, 'isRequired', { value: true })
  return Object.defineProperty(toValidator(rule), 'isRequired', { value: required }) as Requireable
}
