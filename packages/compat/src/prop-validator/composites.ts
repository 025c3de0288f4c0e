import { custom, union, type Holder, type Test } from '../core/check.ts'
import { dictionary, list, type Visit } from '../core/containers.ts'
import { badArguments, misuse } from './misuse.ts'
import type { Path } from './paths.ts'
import { applyRule, MISMATCH, pathOf, requireable, rowFrom, ruleOf } from './rule.ts'
import type { Fault, Rule, Site } from './rule.ts'
import type { Fields, Requireable, Row, Validator } from './types.ts'
import { isFunction, isPlainObject } from './values.ts'
import { expandFields } from './walk.ts'

function faultOf(row: Row | undefined): Fault | undefined {
  return row && !row.isValid ? { exception: row.exception } : undefined
}

function apply(validator: Validator, value: unknown, site: Site): Fault | undefined {
  const rule = ruleOf(validator)
  return rule ? applyRule(rule, value, site) : faultOf(rowFrom(validator, value, site))
}

function labelsOf(validator: Validator): string[] {
  return ruleOf(validator)?.labels ?? []
}

/** A branch has no rows of its own, so a bad field inside it fails the branch. */
function attempt(branch: Validator, value: unknown, site: Site): Fault | undefined {
  const rule = ruleOf(branch)
  if (!rule) return apply(branch, value, site)
  // Only the union says whether null may stand for a missing value.
  const fault = applyRule(value === null ? { ...rule, required: true } : rule, value, site)
  if (fault || !value || !rule.expand) return fault
  const rows: Row[] = []
  rule.expand(value, pathOf(site), rows)
  return faultOf(rows.find((row) => !row.isValid))
}

export function oneOfType(branches: readonly Validator[]): Requireable {
  if (!Array.isArray(branches as unknown)) {
    throw misuse(
      'PropTypes.oneOfType() only takes a single array of validator functions such as ' +
        'PropTypes.string, PropTypes.number, etc.',
    )
  }
  const reject = (_value: unknown, _site: Site, faults: Fault[]): Fault =>
    faults.find((fault) => fault.exception !== null) ?? MISMATCH
  const labels = branches.flatMap(labelsOf)
  return requireable({ labels, check: union(branches, attempt, reject) })
}

/** The members get no rows; the fields of the shapes among them do. */
function expandMembers(expand: NonNullable<Rule['expand']>): Rule['expand'] {
  return (value, path, rows) => {
    if (typeof value !== 'object') return
    const visit: Visit<string | number, Path, never> = (holder, key, parent) =>
      holder[key] ? void expand(holder[key], [...parent, key], rows) : undefined
    const walk = Array.isArray(value) ? list(visit) : dictionary(visit)
    walk(value as Holder, path)
  }
}

function container(creator: 'arrayOf' | 'objectOf', member: Validator): Requireable {
  if (!isFunction(member)) {
    const takes = Array.isArray(member)
      ? 'only takes a single PropTypes argument'
      : 'requires a single PropTypes function as argument'
    const example = `PropTypes.${creator}(PropTypes.string)`
    throw badArguments(`PropTypes.${creator}() ${takes}, e.g. ${example}`, member)
  }
  const visit: Visit<string | number, Site, Fault> = (holder, key, site) =>
    apply(member, holder[key], site)
  const [name, test, walk] =
    creator === 'arrayOf'
      ? ['Array', Array.isArray as Test, list(visit)]
      : ['Object', isPlainObject, dictionary(visit)]
  const expand = ruleOf(member)?.expand
  return requireable({
    labels: [`${name}<${labelsOf(member).join(' | ')}>`],
    check: custom(test, () => MISMATCH, walk),
    expand: expand && expandMembers(expand),
  })
}

export function arrayOf(member: Validator): Requireable {
  return container('arrayOf', member)
}

export function objectOf(member: Validator): Requireable {
  return container('objectOf', member)
}

function withFields(creator: 'shape' | 'exact', fields: Fields): Requireable {
  if (!isPlainObject(fields)) {
    throw badArguments(`PropTypes.${creator}() takes a plain object as argument`, fields)
  }
  const check = custom(isPlainObject, () => MISMATCH)
  return requireable({
    labels: ['Object'],
    check,
    expand: expandFields(fields, creator === 'exact'),
  })
}

export function shape(fields: Fields): Requireable {
  return withFields('shape', fields)
}

export function exact(fields: Fields): Requireable {
  return withFields('exact', fields)
}
