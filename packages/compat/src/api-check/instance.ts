import { kindOf } from '../../../runtime/src/values/kind-of.ts'
import { ARGUMENTS, getCheckers } from './checkers.ts'
import { mismatches, tooFew } from './match-arguments.ts'
import type { OwnApi } from './own-api.ts'
import { comparison, describeTypes, headline } from './report.ts'
import { utils } from './toolbox.ts'
import type { CheckArguments, Checkers, Config, CustomChecker } from './types.ts'
import type { GlobalConfig, Output, Result } from './types.ts'

type Api = CustomChecker | readonly CustomChecker[]

export interface ApiCheck extends CheckArguments, Checkers {
  throw: CheckArguments
  warn: CheckArguments
  /** Replace this to word failures differently. */
  getErrorMessage(api?: Api, args?: ArrayLike<unknown>, remarks?: string[], output?: Output): string
  /** Replace this to send failures elsewhere. It gets an empty message when a check passes. */
  handleErrorMessage(message: string, shouldThrow?: boolean): void
  config: Required<Config>
  utils: typeof utils
}

function handleErrorMessage(message: string, shouldThrow?: boolean): void {
  if (!message) return
  if (shouldThrow) throw new Error(message)
  console.warn(message)
}

function isList(args: unknown): args is ArrayLike<unknown> {
  return typeof args === 'object' && typeof (args as unknown[] | null)?.length === 'number'
}

/** A lone checker takes the value itself, or a function's `arguments` unless it asks for those. */
function argumentList(api: Api, args: unknown): unknown[] {
  const spread =
    Array.isArray(api) ||
    (kindOf(args) === 'arguments' && !`${(api as CustomChecker).type}`.startsWith(ARGUMENTS))
  return spread ? Array.prototype.slice.call(args) : [args]
}

export function createInstance(
  config: Config,
  ownApi: OwnApi,
  shared: { globalConfig: GlobalConfig },
): ApiCheck {
  const isTerse = (): boolean => !(shared.globalConfig.verbose ?? self.config.verbose)

  function getErrorMessage(
    api?: Api,
    args?: ArrayLike<unknown>,
    remarks: string[] = [],
    output: Output = {},
  ): string {
    const details = comparison(args, describeTypes(api, args, isTerse()))
    return `${headline(remarks, output, self.config.output)}\n\n${details}`.trim()
  }

  function checkOwnArguments(call: IArguments): void {
    const output = { prefix: 'apiCheck' }
    if (Array.isArray(call[0]) && !isList(call[1])) {
      const remark =
        'If an array is provided for the api, an array must be provided for the args as well.'
      throw new Error(getErrorMessage(call[0], [call[1]], [remark], output))
    }
    const remarks = tooFew(ownApi.instance, call) ?? mismatches(ownApi.instance, call)
    if (!remarks) return
    self.handleErrorMessage(self.getErrorMessage(ownApi.instance, call, remarks, output), true)
  }

  function apiCheck(given: Api, values: unknown, output?: Output): Result {
    if (self.config.disabled || shared.globalConfig.disabled) {
      // As in the original, the two lists are empty objects here.
      return { apiTypes: {} as [], argTypes: {} as [], passed: true, message: '', failed: false }
    }
    // eslint-disable-next-line prefer-rest-params -- a message about misuse shows this object
    checkOwnArguments(arguments)
    const api = (Array.isArray(given) ? given : [given]) as CustomChecker[]
    const args = argumentList(given, values)
    const remarks = tooFew(api, args) ?? mismatches(api, args)
    const { argTypes, apiTypes } = describeTypes(api, args, isTerse())
    const message = remarks ? self.getErrorMessage(api, args, remarks, output) : ''
    return { argTypes, apiTypes, args, message, failed: Boolean(remarks), passed: !remarks }
  }

  const reporting =
    (shouldThrow: boolean): CheckArguments =>
    (api: Api, args: unknown, output?: Output) => {
      const result = apiCheck(api, args, output)
      self.handleErrorMessage(result.message, shouldThrow)
      return result
    }

  const self: ApiCheck = Object.assign(apiCheck, getCheckers(shared.globalConfig.disabled), {
    throw: reporting(true),
    warn: reporting(false),
    getErrorMessage,
    handleErrorMessage,
    config: {
      output: config.output || { prefix: '', suffix: '', docsBaseUrl: '' },
      verbose: config.verbose || false,
      disabled: config.disabled || false,
    },
    utils,
  })
  return self
}
