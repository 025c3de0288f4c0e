// Plain data, as literals. An operand is written as its parameter, and a link as its constant.
import type { Site } from '../../../runtime/src/tooling.ts'
import { Code, identifier, isPlainName, js, list } from '../code.ts'
import { Link } from '../link/link.ts'
import { isOperand, parameterOf } from '../operand.ts'
import type { Scope } from './scope.ts'
import { treeCode } from './tree.ts'

/** All the sites of a frame share their text. */
function siteCode(scope: Scope, [text, offset]: Site): Code {
  return js`[${scope.constant('text', text, () => js`${text}`)}, ${offset}]`
}

/** A name that stands twice is linked once, where it first stands. */
export function linkCode(scope: Scope, { helper, hint, args, site, tree }: Link): Code {
  const stem = (isPlainName(hint) && hint.replace(/[\d$]/g, '')) || 'name'
  return scope.constant(stem, [helper, args, tree], () => {
    const all = site ? [...args, siteCode(scope, site)] : args.filter((one) => one !== undefined)
    const first = tree ? [treeCode(scope, tree, 'open')] : []
    return js`${scope.helper(helper)}(${list([...first, ...all.map((one) => dataCode(scope, one))])})`
  })
}

export function regExpCode(scope: Scope, pattern: RegExp): Code {
  const { source, flags } = pattern
  return Code.pattern(pattern) ?? js`new ${scope.global('RegExp')}(${source}, ${flags})`
}

/** A bigint has no literal before ES2020. */
function literalCode(scope: Scope, value: string | number | boolean | bigint | symbol): Code {
  if (typeof value === 'symbol') throw new Error('A symbol cannot be written as code')
  return typeof value === 'bigint' ? js`${scope.global('BigInt')}(${String(value)})` : js`${value}`
}

/** Properties that are undefined or false are left out. Keys are ours, never the user's. */
export function objectCode(scope: Scope, object: object): Code {
  const properties = Object.entries(object).flatMap(([key, value]) => {
    const isLeftOut = value === undefined || (value === false && key !== 'value')
    return isLeftOut ? [] : js`${identifier(key)}: ${dataCode(scope, value)}`
  })
  return js`{ ${list(properties)} }`
}

export function dataCode(scope: Scope, value: unknown): Code {
  if (value instanceof Code) return value
  if (value instanceof Link) return linkCode(scope, value)
  if (value instanceof RegExp) return regExpCode(scope, value)
  if (isOperand(value)) return parameterOf(value)
  if (Array.isArray(value)) return js`[${list(value.map((item) => dataCode(scope, item)))}]`
  if (value === undefined) return scope.global('undefined')
  if (value === null) return js`null`
  return typeof value === 'object' ? objectCode(scope, value) : literalCode(scope, value as string)
}
