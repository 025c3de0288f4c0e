// Most members of a container are primitives, and to call a closure for each costs more than their
// test. So a container first asks whether a member is sure to pass, which takes no call.
import type { Check } from '../checks/check.ts'
import { isWithin, limitsOf, type Limits } from '../checks/leaf.ts'
import type { Node } from '../language/tree.ts'

const ANY_AMOUNT = { min: -Infinity, max: Infinity, excluded: [] }

/** Some of the values that pass a node with none of the user's code run. */
export interface Sure {
  /** The commonest kinds, where they pass whole. */
  number: boolean
  string: boolean
  boolean: boolean
  undefined: boolean
  null: boolean
  amounts: Limits | undefined
  /** Whether those must be integers. */
  isWhole: boolean
  lengths: Limits | undefined
  literals: Set<string> | undefined
}

/** With no node, no value is sure. */
export function sureOf(root?: Node): Sure {
  const sure: Sure = {
    number: false,
    string: false,
    boolean: false,
    undefined: false,
    null: false,
    amounts: undefined,
    isWhole: false,
    lengths: undefined,
    literals: undefined,
  }
  function add(node?: Node): void {
    if (!node || node.parses) return
    if (node.form === 'union') node.members.forEach(add)
    // A schema may be another version's, whose tree says more than is read here.
    if (node.form === 'reference' && !node.isSchema && !node.descends) add(node.target())
    if (node.form === 'literal' && typeof node.value === 'string')
      (sure.literals ??= new Set()).add(node.value)
    if (node.form !== 'kind' || node.format) return
    const { name, range } = node
    if (!range && Object.hasOwn(sure, name)) sure[name as 'null'] = true
    else if (name === 'string') sure.lengths = limitsOf(range!)
    else if (name === 'number' || name === 'integer') {
      sure.amounts = limitsOf(range ?? ANY_AMOUNT)
      sure.isWhole = name === 'integer'
    }
  }
  add(root?.form === 'message' ? root.member : root)
  return sure
}

function isSureAmount({ amounts, isWhole }: Sure, value: number): boolean {
  return (
    amounts !== undefined &&
    isWithin(amounts, value) &&
    (isWhole === false || Number.isInteger(value))
  )
}

function isSureText({ lengths, literals }: Sure, value: string): boolean {
  if (lengths !== undefined) return isWithin(lengths, value.length)
  return literals !== undefined && literals.has(value)
}

/** A flag is compared with `true`, since an engine does not know that it can be nothing else. */
export function isSure(sure: Sure, value: unknown): boolean {
  if (typeof value === 'string') return sure.string === true || isSureText(sure, value)
  if (typeof value === 'number') return sure.number === true || isSureAmount(sure, value)
  if (typeof value === 'boolean') return sure.boolean === true
  return value === undefined ? sure.undefined === true : value === null && sure.null === true
}

/** The same check, for a caller that does not ask first. */
export function askingFirst(node: Node, check: Check): Check {
  const sure = sureOf(node)
  if (!Object.values(sure).some(Boolean)) return check
  return (value, room) => (isSure(sure, value) ? undefined : check(value, room))
}
