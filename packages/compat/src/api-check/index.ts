import { getCheckers } from './checkers.ts'
import { createInstance, type ApiCheck } from './instance.ts'
import { ownApi } from './own-api.ts'
import { utils } from './toolbox.ts'
import type { Checkers, Config, Fields, GlobalConfig } from './types.ts'

export type { Checker, Config, CustomChecker, Output, PlainChecker, Result } from './types.ts'
export type { ApiCheck }

interface Factory extends Checkers {
  <Custom extends Fields = Record<never, never>>(
    config?: Config,
    customCheckers?: Custom,
  ): ApiCheck & Custom
  /** The version of api-check that this behaves as. */
  VERSION: string
  utils: typeof utils
  globalConfig: GlobalConfig
  internalChecker: ApiCheck
  getCheckers: typeof getCheckers
}

function createFactory(): Factory {
  const checkers = getCheckers()
  const api = ownApi(checkers)
  function create(...args: [Config?, Fields?]): ApiCheck {
    factory.internalChecker.throw(api.factory, args, { prefix: 'creating an apiCheck instance' })
    return Object.assign(createInstance(args[0] ?? {}, api, factory), args[1])
  }
  const statics = { VERSION: '7.5.5', utils, globalConfig: { disabled: false }, getCheckers }
  const factory = Object.assign(create, statics, checkers) as Factory
  factory.internalChecker = createInstance({ output: { prefix: 'apiCheck' } }, api, factory)
  return factory
}

const apiCheck: Factory = /* @__PURE__ */ createFactory()

export const {
  VERSION,
  globalConfig,
  internalChecker,
  any,
  args,
  array,
  arrayOf,
  bool,
  emptyObject,
  func,
  greaterThan,
  instanceOf,
  lessThan,
  number,
  object,
  objectOf,
  oneOf,
  oneOfType,
  range,
  shape,
  string,
  typeOrArrayOf,
} = apiCheck
const { null: nullChecker } = apiCheck

export { getCheckers, nullChecker as null, utils }
export default apiCheck
