import { isRecord } from '../../../runtime/src/values/kind-of.ts'
import { custom } from '../core/check.ts'
import { has } from './collections.ts'
import { mustBe, toChecker } from './site.ts'
import type { Checkers, CustomChecker, Fields, TypeObject } from './types.ts'

export interface OwnApi {
  /** The parameters of the module's function. */
  factory: CustomChecker[]
  /** The parameters of an instance. */
  instance: CustomChecker[]
}

function isStructuredType(type: unknown): boolean {
  if (typeof type !== 'function' && !isRecord(type)) return false
  const data = (type as TypeObject).__apiCheckData
  if (!isRecord(data) || typeof data.type !== 'string') return false
  return typeof data.optional === 'boolean' && (typeof type === 'function' || has(type, data.type))
}

/** The library reports its own misuse as it does any other function's. */
export function ownApi(checkers: Checkers): OwnApi {
  const { any, bool, func, objectOf, oneOfType, shape, string, typeOrArrayOf } = checkers
  const strings = (...names: string[]): Fields =>
    Object.fromEntries(names.map((name) => [name, string.optional]))
  const type = 'function with __apiCheckData property and `${function.type}` property'
  const structuredType = Object.assign(toChecker(custom(isStructuredType, mustBe(type))), {
    type,
    shortType: 'checkerTypeType',
  })
  const checker = func.withProperties({
    type: oneOfType([string, structuredType]).optional,
    ...strings('displayName', 'shortType'),
    notOptional: bool.optional,
    notRequired: bool.optional,
  })
  const config = shape({
    output: shape(strings('prefix', 'suffix', 'docsBaseUrl')).strict.optional,
    verbose: bool.optional,
    disabled: bool.optional,
  })
  const output = shape(strings('prefix', 'suffix', 'urlSuffix', 'onlyPrefix', 'onlySuffix', 'url'))
  return {
    factory: [config.strict.optional, objectOf(checker).optional],
    instance: [typeOrArrayOf(checker), any.optional, output.strict.optional],
  }
}
