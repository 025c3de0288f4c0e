// Legacy decorators of members run before those of the class, and libraries file what they are told
// under the class as written. They look it up by the class that the program knows, and by that
// one's ancestors. So what replaces the class has to be its subclass, by both prototype chains.
import { copyMetadata, type Callable } from './wrap.ts'

type Key = string | symbol
type Traps = ProxyHandler<Callable>

/** A subclass whose prototype lists the members of `original`, for decorators and mixins to find. */
function subclassOf(original: Callable): Callable {
  const heir = class extends (original as unknown as new () => object) {}
  const members = original.prototype as object
  copyMetadata(members, heir.prototype)
  for (const key of Reflect.ownKeys(members)) {
    if (key === 'constructor') continue
    Object.defineProperty(heir.prototype, key, Object.getOwnPropertyDescriptor(members, key)!)
    copyMetadata(members, heir.prototype, key)
  }
  // A debugger reads the name from the proxy's target.
  return Object.defineProperty(heir, 'name', { value: original.name }) as unknown as Callable
}

/**
 * Traps that leave the statics on `original`, where the class's own code may look for them. A proxy
 * must agree with its target on whatever is sealed, so `heir` takes on each one that is asked for.
 */
function staticTraps(original: Callable, heir: Callable, traps: Traps): Traps {
  const { get = (_, key, receiver): unknown => Reflect.get(original, key, receiver) } = traps
  const home = (key: Key): Callable => (key === 'prototype' ? heir : original)

  function follow<Result>(key: Key, result: Result): Result {
    const descriptor = Reflect.getOwnPropertyDescriptor(home(key), key)
    if (descriptor) Reflect.defineProperty(heir, key, descriptor)
    else Reflect.deleteProperty(heir, key)
    return result
  }

  function followAll<Result>(result: Result): Result {
    for (const key of [heir, original].flatMap(Reflect.ownKeys)) follow(key, undefined)
    if (!Reflect.isExtensible(original)) Reflect.preventExtensions(heir)
    return result
  }

  const isInstance = (value: unknown): boolean =>
    value !== heir.prototype && value instanceof original

  return {
    set: (_, key, value, receiver) => Reflect.set(home(key), key, value, receiver),
    has: (_, key) => follow(key, Reflect.has(original, key)),
    getOwnPropertyDescriptor: (_, key) =>
      follow(key, Reflect.getOwnPropertyDescriptor(home(key), key)),
    defineProperty: (_, key, descriptor) =>
      follow(key, Reflect.defineProperty(home(key), key, descriptor)),
    deleteProperty: (_, key) => follow(key, Reflect.deleteProperty(original, key)),
    ownKeys: () => followAll(Reflect.ownKeys(original)),
    isExtensible: () => followAll(Reflect.isExtensible(original)),
    preventExtensions: () => followAll(Reflect.preventExtensions(original)),
    setPrototypeOf: (_, parent) => Reflect.setPrototypeOf(original, parent),
    ...traps,
    get(_, key, receiver: Callable): unknown {
      if (key === 'prototype') return heir.prototype
      const member: unknown = get(original, key, receiver)
      const isOrdinaryTest = key === Symbol.hasInstance && member === Function[Symbol.hasInstance]
      return isOrdinaryTest && receiver.prototype === heir.prototype ? isInstance : member
    },
  }
}

/**
 * Makes the instances of `original` those of its `heir`. Static fields make such instances, before
 * any decorator runs, and in Babel so does all code inside the class.
 */
function adoptInstances(original: Callable, heir: Callable): void {
  const members = original.prototype as object
  for (const key of Reflect.ownKeys(original)) {
    const value: unknown = Object.getOwnPropertyDescriptor(original, key)!.value
    if (typeof value === 'object' && value && Object.getPrototypeOf(value) === members) {
      Reflect.setPrototypeOf(value, heir.prototype as object)
    }
  }
  // The prototype itself keeps its class, or a walk from class to parent would never end.
  Reflect.defineProperty(members, 'constructor', {
    get(this: unknown) {
      return this === members ? original : heir
    },
    set(this: object, value: unknown) {
      Object.defineProperty(this, 'constructor', { value, writable: true, configurable: true })
    },
  })
}

/** A proxy that is a subclass of `original`, and has its very statics and instances. */
export function heirOf(original: Callable, traps: Traps): Callable {
  const subclass = subclassOf(original)
  const heir = new Proxy(subclass, staticTraps(original, subclass, traps))
  adoptInstances(original, heir)
  return heir
}
