import { text } from '../core/text.ts'
import { isObject } from './standard-types.ts'

type Validate = (object: unknown, schema: unknown, optionalSchema?: unknown) => unknown

/** For each attached object, the properties that its locks and its `validate` stand in for. */
const hiddenProperties = /* @__PURE__ */ new WeakMap<object, Record<string, unknown>>()

function refuseRead(): never {
  throw new Error('This object has not been validated')
}

function assertLockable(object: unknown): asserts object is Record<string, unknown> {
  if (!isObject(object)) throw new Error(`Cannot attach to ${text(object)}: it is not an object`)
  const isFixed = (key: string): boolean =>
    Object.getOwnPropertyDescriptor(object, key)?.configurable === false
  if (!Object.isExtensible(object) || [...Object.keys(object), 'validate'].some(isFixed)) {
    throw new Error('Cannot attach to an object whose properties are frozen or sealed')
  }
}

function isLocked(object: object, key: string): boolean {
  return Object.getOwnPropertyDescriptor(object, key)?.get === refuseRead
}

/** What the object would hold had nothing been attached. */
function contentsOf(object: Record<string, unknown>): Record<string, unknown> {
  const hidden = hiddenProperties.get(object) ?? {}
  const contents: Record<string, unknown> = Object.create(null)
  // The data may have a key of that name, which the method has replaced.
  if (Object.hasOwn(hidden, 'validate')) contents.validate = hidden.validate
  for (const key of Object.keys(object)) {
    contents[key] = isLocked(object, key) ? hidden[key] : object[key]
  }
  return contents
}

/** Makes every property unreadable until the hidden method `validate` has succeeded. */
export function attach(object: unknown, validate: Validate): object {
  assertLockable(object)
  const hidden = contentsOf(object)
  hiddenProperties.set(object, hidden)

  for (const key of Object.keys(object)) {
    const set = (value: unknown): void => void (hidden[key] = value)
    Object.defineProperty(object, key, { get: refuseRead, set })
  }

  const validateAndUnlock = (schema: unknown, optionalSchema?: unknown): unknown => {
    const contents = contentsOf(object)
    const result = validate(contents, schema, optionalSchema)
    if (result === null) return null
    for (const key of Object.keys(object)) {
      if (!isLocked(object, key)) continue
      Object.defineProperty(object, key, { value: contents[key], writable: true })
    }
    return result
  }
  return Object.defineProperty(object, 'validate', {
    value: validateAndUnlock,
    enumerable: false,
    configurable: true,
  })
}
