import { CLASS_KINDS, TYPED_ARRAYS, type Kind } from '../language/kinds.ts'

const kindsByPrototype = /* @__PURE__ */ new WeakMap<object, Kind>()

/**
 * The kind of the built-in class that has this prototype. The class is known by its source text,
 * which is the same in every realm and which neither a user's class of the same name nor
 * `Symbol.toStringTag` can imitate. Internal slots would be stricter, but a proxy has none.
 */
function builtInKind(prototype: object): Kind | undefined {
  const owner: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value
  if (typeof owner !== 'function' || owner.prototype !== prototype) return undefined
  const source = Function.toString.call(owner)
  const name = /^function (\w+)\(\) {\s+\[native/.exec(source)?.[1]!.toLowerCase()
  return [...CLASS_KINDS, ...TYPED_ARRAYS].find((kind) => kind === name)
}

function kindByPrototype(prototype: object | null): Kind {
  if (!prototype) return 'object'
  let kind = kindsByPrototype.get(prototype)
  if (!kind) {
    kind = builtInKind(prototype) ?? kindByPrototype(Object.getPrototypeOf(prototype))
    if (kind === 'uint8array' && 'readUInt8' in prototype) kind = 'buffer'
    kindsByPrototype.set(prototype, kind)
  }
  return kind
}

/** Whether the stack has ended. The error may be of any realm, and engines differ in its class. */
export function isOverflow(error: unknown): boolean {
  return /call stack|much recursion/.test((error as Error | undefined)?.message as string)
}

/** The one kind of a value. Runs no getter, and throws only where the stack ends. */
export function kindOf(value: unknown): Kind {
  if (value === null) return 'null'
  if (typeof value !== 'object') return typeof value as Kind
  try {
    if (Array.isArray(value)) return 'array'
    if (
      Symbol.iterator in value &&
      !(Symbol.toStringTag in value) &&
      {}.toString.call(value) === '[object Arguments]'
    ) {
      return 'arguments'
    }
    return kindByPrototype(Object.getPrototypeOf(value))
  } catch (error) {
    if (isOverflow(error)) throw error
    // A revoked proxy answers no question.
    return 'object'
  }
}

/** What a shape accepts before its fields are read. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** `kindOf(value) === kind`, with a short cut for instances of this realm's class. */
export function isKind(value: unknown, owner: abstract new () => object, kind: Kind): boolean {
  try {
    if (value instanceof owner && isRecord(value)) return true
  } catch {
    // As in kindOf, which has the answer.
  }
  return kindOf(value) === kind
}
