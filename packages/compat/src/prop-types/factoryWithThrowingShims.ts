import { SECRET } from '../core/react/secret.ts'
import { moduleOf, type Module } from './module.ts'
import type * as original from './original.ts'

type Original = typeof original

/** The validators that the original has in production. They check nothing, and say so if asked. */
export default function factoryWithThrowingShims(): Module<Original> {
  function stub(...args: unknown[]): null {
    if (args[5] === SECRET) return null
    throw new Error('This validator checks nothing. Take it from `tersetype/compat/prop-types`.')
  }
  stub.isRequired = stub
  const create = (): typeof stub => stub
  const resetWarningCache = (): void => {}
  return moduleOf<Original>({
    any: stub,
    array: stub,
    bigint: stub,
    bool: stub,
    element: stub,
    elementType: stub,
    func: stub,
    node: stub,
    number: stub,
    object: stub,
    string: stub,
    symbol: stub,
    arrayOf: create,
    exact: create,
    instanceOf: create,
    objectOf: create,
    oneOf: create,
    oneOfType: create,
    shape: create,
    checkPropTypes: Object.assign((): void => {}, { resetWarningCache }),
    resetWarningCache,
  })
}
